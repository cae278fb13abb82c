import { originalCode } from "../../errors/original-code";
import type { KindedParam, Param } from "../../errors/param";
import { everydayLabelId } from "../../wording/parts/fields/everyday-labels";
import { MEASURED } from "../../wording/parts/measures";
import { plainStandIns } from "../../wording/parts/plain-speech";
import { builtIn } from "../catalog/language";
import { samplesOf, valuesOf } from "../catalog/samples";
import { labelParts } from "../catalog/syntax";
import { isVariant } from "../catalog/variables";
import { type CompiledLanguage, fieldAttributesOf, importsOf, patternsOf } from "../generate/language";
import type { Page } from "../generate/modules";
import type { Needs } from "./needs";

// Which parts of the run time a page imports.

/** The names of `ALL_PARTS`, in their order. */
export const PART_NAMES = [
  "variants",
  "fullStops",
  "places",
  "fieldMessages",
  "plainSpeech",
  "deadlines",
  "fileKinds",
  "standIns",
  "measures",
  "earlierRows",
  "optionNames",
  "alternatives",
  "lists",
  "bigints",
  "dates",
  "durations",
  "bytes",
  "otherFields",
  "pathVariables",
  "labelForms",
  "ownLabels",
  "everydayLabels",
] as const;

type Wanted = Record<(typeof PART_NAMES)[number], boolean>;

const FROM_PATH = /^(label(-.+)?|position|key)$/;

const kindsOf = (param: Param): string[] =>
  Array.isArray(param) ? ["list", ...param.flatMap(kindsOf)] : [(param as KindedParam | null)?.kind ?? "plain"];

/** Whether a message of the app shows a param that no built-in code has, and which so may be of any kind. */
function showsUnknownParam({ own }: CompiledLanguage): boolean {
  return [...own].some(([id, message]) =>
    [...message].some(([attribute, { variables }]) => {
      const code = labelParts(id) && !builtIn.has(id) ? attribute : id;
      const known = samplesOf(code)?.flatMap((sample) => Object.keys(valuesOf(sample))) ?? [];
      const isOurs = (name: string) => known.includes(name) || /^(format|word)-/.test(code) || name === "alternatives";
      return [...variables].some((name) => !FROM_PATH.test(name) && !isOurs(name));
    }),
  );
}

/** The parts that a page needs for these languages, which have been trimmed. `spoken` is that of its sentences. */
export function partsFor(
  chain: readonly CompiledLanguage[],
  spoken: string,
  needs: Needs | undefined,
  inFile: boolean,
) {
  const messages = chain.flatMap(({ shipped, own, reworded }) => [...shipped, ...own, ...reworded]);
  const read = new Set(chain.flatMap(patternsOf).flatMap(({ variables }) => [...variables]));
  const attributes = chain.flatMap(fieldAttributesOf);
  const ofMessages = {
    variants: messages.some(([, message]) => [...message.keys()].some(isVariant)),
    fieldMessages: attributes.length > 0,
    pathVariables: read.has("position") || read.has("key"),
    labelForms: [...read].some((name) => name.startsWith("label-")),
    ownLabels: chain.some(({ own }) => [...own.keys()].some((id) => id.includes("field-"))),
  };
  const among = (wanted: Partial<Wanted>) => PART_NAMES.filter((name) => wanted[name] ?? true);
  if (!needs) return { parts: among(ofMessages) } satisfies Partial<Page>;

  const { ids, openIds, issues } = needs;
  const raises = (codes: RegExp, among = ids) => [...among].some((id) => codes.test(id));

  // A rule declares whether its limit is a bigint or has a unit. What else a code can hold, its samples tell.
  const samples = [...ids].flatMap((id) => (MEASURED.test(id) ? [] : (samplesOf(id) ?? [])));
  const facts = [...issues, ...samples].flatMap((each) => Object.entries(valuesOf(each)));
  const kinds = new Set(facts.flatMap(([name, param]) => (read.has(name) ? kindsOf(param) : [])));
  if (needs.options.some((option) => typeof option === "bigint")) kinds.add("bigint");
  const isOpen = [...openIds].some((id) => builtIn.has(id)) || chain.some(showsUnknownParam);
  const shows = (...wanted: string[]) => isOpen || wanted.some((kind) => kinds.has(kind));

  const hasOneType = !needs.kinds.has("union") && !openIds.has("type") && !issues.some(({ code }) => code === "type");
  const measures =
    raises(MEASURED, openIds) ||
    issues.some(({ hints }) => hints?.currency ?? hints?.unit) ||
    (raises(MEASURED) && attributes.some((name) => /^format-(currency|unit)$/.test(name)));
  const callsIntl = chain.flatMap(importsOf).some((name) => /^(NUMBER|DATETIME|appFunction)$/.test(name));
  const wanted: Wanted = {
    ...ofMessages,
    fullStops: measures || callsIntl || shows("date", "instant", "duration", "bytes"),
    plainSpeech:
      inFile ||
      raises(/^required-/) ||
      raises(/^(min-(length|items|file-size)|multiple-of)$/, openIds) ||
      issues.some((issue) => plainStandIns(originalCode(issue), issue.params)),
    deadlines: raises(/^(on-or-)?(before|after)$/),
    fileKinds: ids.has("file-type"),
    standIns: raises(/^((not-)?one-of|equals|includes|forbidden-characters|not-contains|file-type)$/),
    measures,
    earlierRows: ids.has("unique-row"),
    optionNames: read.has("options") || raises(/^(equals|includes)$/) || !hasOneType,
    alternatives: !hasOneType,
    lists: shows("list"),
    bigints: shows("bigint"),
    dates: shows("date", "instant"),
    durations: shows("duration"),
    bytes: shows("bytes"),
    otherFields: shows("field"),
    everydayLabels: !needs.keys,
    places: needs.isNested,
  };
  const labels = chain.find(({ tag }) => tag === spoken)!;
  const everyday = needs.keys?.map((key) => [key, everydayLabelId(key, spoken)] as const);
  return {
    parts: [...among(wanted), ...(hasOneType ? ["oneType"] : [])],
    everydayIds: new Map(everyday?.filter(([, id]) => labels.shipped.has(id) || labels.own.has(id))),
  } satisfies Partial<Page>;
}
