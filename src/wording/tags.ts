import { leadingRegion } from "./languages/regions";
import { impliedScript, isRightToLeftScript } from "./languages/scripts";
import { remember } from "./memo";

/** What a caller asks for: a tag, a list of tags or an `Accept-Language` header. */
export type Wanted = string | readonly string[] | null | undefined;

export interface Tag {
  /** As `zh-Hant-TW` or `de-CH-x-informal`. */
  readonly text: string;
  /** The text up to the region, which `Intl` always accepts. */
  readonly core: string;
  /** The rest of the text: `-valencia`, `-x-informal` or nothing. */
  readonly variant: string;
  readonly language: string;
  /** The script that it names or implies: `zh-TW` is `Hant`. Empty where nothing depends on it. */
  readonly script: string;
  readonly region: string | undefined;
}

const ALIASES: Record<string, string> = { no: "nb", iw: "he", in: "id", tl: "fil" };
/** Languages whose readers would rather have each other's than the next on their list. */
const NEIGHBOURS: Record<string, string> = { nb: "nn", nn: "nb" };
const MAX_HEADER_LENGTH = 1000;

/** Reads a language tag, also as people and systems write it: `DE`, `pt_BR`, `de_AT.UTF-8`. */
export function parseTag(given: string): Tag | undefined {
  const [, name, script = "", region, variant = ""] =
    /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]+)*)(?:$|[-.@])/.exec(
      given.trim().toLowerCase().replaceAll("_", "-"),
    ) ?? [];
  if (!name) return;
  const language = ALIASES[name] ?? name;
  const parts = [language, script.replace(/./, (first) => first.toUpperCase()), region?.toUpperCase()];
  const core = parts.filter(Boolean).join("-");
  return {
    text: core + variant,
    core,
    variant,
    language,
    script: parts[1] || impliedScript(language, parts[2]),
    region: parts[2],
  };
}

export const isRightToLeft = (tag: Tag) => isRightToLeftScript(tag.script);

export const sharesScript = (a: Tag, b: Tag) => !a.script || !b.script || a.script === b.script;

const hasVariantOf = (tag: Tag, other: Tag) => `${tag.variant}-`.includes(`${other.variant}-`);

/** How well `other`'s region serves `tag`: its own, the one that it follows, none, or (0) another. */
const regionFit = (tag: Tag, { region }: Tag) =>
  region === tag.region ? 3 : !region ? 1 : region === leadingRegion(tag.language, tag.region) ? 2 : 0;

/** `de-CH` and `de-x-informal` build on `de`, `zh-TW` on `zh-Hant`, and `es-MX` on `es-419` and `es`. */
const buildsOn = (tag: Tag, base: Tag) =>
  base.text !== tag.text &&
  base.language === tag.language &&
  regionFit(tag, base) > 0 &&
  hasVariantOf(tag, base) &&
  sharesScript(tag, base);

/** Those of `available` that `tag` builds on, each after those that it overrides. */
export const basesOf = (tag: Tag, available: readonly Tag[]): Tag[] =>
  available
    .filter((base) => buildsOn(tag, base))
    .sort(
      (a, b) =>
        a.variant.length - b.variant.length || regionFit(tag, a) - regionFit(tag, b) || a.text.length - b.text.length,
    );

/** The available tag that serves `wanted` best: by script, variant and region. To have none beats having another. */
export function closest(wanted: Tag, available: readonly Tag[]): Tag | undefined {
  const fit = (tag: Tag) =>
    (tag.script === wanted.script || !tag.script ? 24 : sharesScript(tag, wanted) ? 12 : 0) +
    (tag.variant ? (hasVariantOf(wanted, tag) ? 8 : 0) : 4) +
    regionFit(wanted, tag);
  const best = (language: string | undefined) =>
    available.filter((tag) => tag.language === language).sort((a, b) => fit(b) - fit(a))[0];
  return best(wanted.language) ?? best(NEIGHBOURS[wanted.language]);
}

/** The language to answer in, and the tags that the reader gave, best first. */
export function negotiate(header: string, available: readonly Tag[], fallbacks: readonly Tag[]) {
  const ranges = header
    .slice(0, MAX_HEADER_LENGTH)
    .split(",")
    .flatMap((range) => {
      const tag = parseTag(range.split(";")[0]!);
      return tag ? { tag, weight: +(/;\s*q\s*=\s*(\d*\.?\d+)/i.exec(range)?.[1] ?? 1) } : [];
    })
    .sort((a, b) => b.weight - a.weight);
  const asked = ranges.filter(({ weight }) => weight).map(({ tag }) => tag);
  const allowed = available.filter(
    ({ text }) => !ranges.some(({ tag, weight }) => !weight && `${text}-`.startsWith(`${tag.text}-`)),
  );
  let chosen: Tag | undefined;
  for (const tag of [...asked, ...fallbacks, ...allowed]) chosen ??= closest(tag, allowed);
  return { chosen: chosen ?? available[0]!, asked };
}

const regional = /* @__PURE__ */ new Map<string, string>();

/**
 * The locale that formats numbers and dates in `tag`'s language for this reader. It is one that `Intl`
 * has data for, never what a client sent: Fluent caches by locale and does not forget.
 */
export function formatLocale(tag: Tag, asked: readonly Tag[]): string {
  const region = asked.find(({ language }) => language === tag.language)?.region;
  const regionless = tag.region ? tag.core.slice(0, -tag.region.length - 1) : tag.core;
  const text = region ? `${regionless}-${region}` : tag.core;
  // English comes second, or a language that `Intl` lacks would be formatted in the host's.
  return remember(regional, text, () => new Intl.NumberFormat([text, "en"]).resolvedOptions().locale);
}
