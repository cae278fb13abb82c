import { originalCode } from "../../errors/original-code";
import { everydayLabelId } from "../../wording/parts/fields/everyday-labels";
import { builtIn } from "../catalog/language";
import { samplesOf, valuesOf } from "../catalog/samples";
import { isEverydayLabel } from "../catalog/syntax";
import { paramOf } from "../catalog/variables";
import { type CompiledLanguage, patternsOf, quotes, type Table, withOnly } from "../generate/language";
import type { Needs } from "./needs";

// Which shipped messages and attributes a page keeps. The app's own are always kept whole.

/** What only `medium: "file"` or a hint of `diagnose` selects. */
const FOR_FILES =
  /\.(in-file|with-(near|missing|quotes-|cause-))|^(required|malformed)\.with-empty$|^repeated\.with-line$/;

/** The built-in messages that can word another code. */
export const STANDING_IN =
  /^(invalid|required|type|one-of|prohibited|accepted|declined|decimal-places|forbidden-\w+|no-control-characters)$/;

/** Variants for a rule's options, which are among its declared params. */
const FOR_OPTIONS = /^with-(unit-bytes|ascii|schemes|version|region|or-today|exclusive)$/;

const KINDS_BY_WORD: Record<string, string[]> = {
  array: ["array", "tuple", "set"],
  object: ["object", "record", "map", "variant"],
};

function canExpect(word: string, { kinds, options, openIds, issues }: Needs): boolean {
  if (
    word === "other" ||
    openIds.has("type") ||
    issues.some(({ params }) => "expected" in params || "options" in params)
  )
    return true;
  return (
    (KINDS_BY_WORD[word] ?? [word]).some((kind) => kinds.has(kind)) || options.some((each) => typeof each === word)
  );
}

function keepsMessage(id: string, tag: string, needs: Needs): boolean {
  if (needs.ids.has(id)) return true;
  if (isEverydayLabel(id)) return needs.keys?.some((key) => everydayLabelId(key, tag) === id) ?? true;
  if (id.startsWith("word-")) return canExpect(id.slice("word-".length), needs);
  if (id === "format-key") return needs.isNested && (!needs.keys || needs.openIds.size > 0);
  if (/^format-(labelled-)?row$/.test(id)) return needs.isNested;
  if (STANDING_IN.test(id)) return [...needs.openIds].some((open) => builtIn.has(open));
  return !samplesOf(id);
}

function keepsAttribute(id: string, attribute: string, needs: Needs): boolean {
  if (!attribute || [...needs.openIds].some((open) => open === id || (builtIn.has(open) && STANDING_IN.test(id))))
    return true;
  if (id === "problem-title") return false;
  if (attribute === "with-optional") return needs.kinds.has("optional");
  const [, fact, value] = /^with-(control|expected)-(.+)/.exec(attribute) ?? [];
  if (fact === "control") return needs.controls.has(value) || (value === "list" && needs.ids.has("min-items"));
  if (fact === "expected") return canExpect(value!, needs);
  if (!FOR_OPTIONS.test(attribute)) return true;
  return needs.issues.some(
    (issue) =>
      [issue.code, issue.messageId, originalCode(issue)].includes(id) &&
      paramOf(attribute, Object.keys(valuesOf(issue))),
  );
}

/** A language without what the page cannot come to word. */
export function trimLanguage(language: CompiledLanguage, needs: Needs | undefined, inFile: boolean): CompiledLanguage {
  const keeps = (id: string, attribute: string) =>
    (inFile || !FOR_FILES.test(`${id}.${attribute}`)) && (!needs || keepsAttribute(id, attribute, needs));
  const trim = (table: Table): Table =>
    new Map([...table].map(([id, message]) => [id, new Map([...message].filter(([name]) => keeps(id, name)))]));
  const kept = withOnly(language, (id) => !needs || language.own.has(id) || keepsMessage(id, language.tag, needs));
  return { ...kept, shipped: trim(kept.shipped), reworded: trim(kept.reworded) };
}

/** A language without the patterns that only parts which the page lacks would ask for. */
export function withoutIdlePatterns(language: CompiledLanguage, parts: readonly string[]): CompiledLanguage {
  const isQuoting =
    parts.some((part) => part === "places" || part === "alternatives") || patternsOf(language).some(quotes);
  const idle = [...(parts.includes("bytes") ? [] : ["format-binary-size"]), ...(isQuoting ? [] : ["format-quote"])];
  return withOnly(language, (id) => !idle.includes(id));
}
