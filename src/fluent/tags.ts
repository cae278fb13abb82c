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
  readonly region: string | undefined;
}

const ALIASES: Record<string, string> = { no: "nb", iw: "he", in: "id" };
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
  return { text: core + variant, core, variant, language, region: parts[2] };
}

const scripts = new Map<string, string>();

/** The script that a tag names or implies: `zh-TW` is `Hant`. */
export const scriptOf = ({ core }: Tag) => remember(scripts, core, () => new Intl.Locale(core).maximize().script ?? "");

export const isRightToLeft = (tag: Tag) => /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test(scriptOf(tag));

const hasVariantOf = (tag: Tag, other: Tag) => `${tag.variant}-`.includes(`${other.variant}-`);

/** `de-CH` and `de-x-informal` build on `de`, and `zh-TW` on `zh-Hant`. */
export const buildsOn = (tag: Tag, base: Tag) =>
  base.text !== tag.text &&
  base.language === tag.language &&
  (!base.region || base.region === tag.region) &&
  hasVariantOf(tag, base) &&
  scriptOf(base) === scriptOf(tag);

/** The available tag that serves `wanted` best: by script, variant and region. To have none beats having another. */
export function closest(wanted: Tag, available: readonly Tag[]): Tag | undefined {
  const fit = (tag: Tag) =>
    (scriptOf(tag) === scriptOf(wanted) ? 9 : 0) +
    (tag.variant ? (hasVariantOf(wanted, tag) ? 6 : 0) : 3) +
    (tag.region === wanted.region ? 2 : tag.region ? 0 : 1);
  return available.filter((tag) => tag.language === wanted.language).sort((a, b) => fit(b) - fit(a))[0];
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

const regional = new Map<string, string>();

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
