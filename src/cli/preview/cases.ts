import type { Params } from "../../errors/param";
import type { Path } from "../../errors/path";
import { variantFor } from "../../fluent/variants";
import { builtIn, type Language } from "../catalog/language";
import { samplesOf } from "../catalog/samples";
import { attributeNames, labelParts, patternOf } from "../catalog/syntax";
import { SOMETIMES } from "../catalog/variables";
import { withIncluded } from "../check/shown";
import { guessParams, keysFor, paramsFor, selectorsOf, vary } from "./params";

/** One thing to show: an issue at a path, or a label. */
export interface Case {
  /** The message, and its attribute, that the case is meant to reach. */
  readonly id: string;
  readonly attribute?: string | undefined;
  /** Without a code, the label itself is shown. */
  readonly code: string | undefined;
  readonly params: Params;
  readonly path: Path;
  readonly scope?: string | undefined;
  readonly labelled?: boolean;
  /** The field's label has this attribute, such as a gender. */
  readonly label?: { readonly attribute: string; readonly value: string };
}

const FIELD = "‹label›";

/** Issues that bring out the patterns which have no code. */
const PHRASES: Record<string, Partial<Case> | Partial<Case>[]> = {
  "format-quote": { code: "contains", params: { text: "AB" } },
  "format-labelled": { code: "invalid", labelled: true },
  "format-labelled-row": { code: "invalid", labelled: true, path: [1, FIELD] },
  "format-row": { code: "invalid", labelled: true, path: [1] },
  "format-key": { code: "lowercase", params: { isKey: true } },
  "forbidden-spaces": { code: "forbidden-characters", params: { characters: [" "] } },
  "format-binary-size": [512 * 2 ** 10, 1.5 * 2 ** 20, 2 * 2 ** 30].map((value) => ({
    code: "max-file-size",
    params: { max: { kind: "bytes", value } },
  })),
};

const attributesIn = (id: string, languages: readonly Language[]) => [
  ...new Set(languages.flatMap(({ all }) => attributeNames(all.get(id)))),
];

/** Multiplies a case by the variants of its pattern in all the languages. */
function expand(base: Case, languages: readonly Language[], known: readonly Params[] | undefined): Case[] {
  const patterns = languages.flatMap((language) => {
    const pattern = patternOf(language.all.get(base.id), base.attribute);
    return pattern ? withIncluded(pattern, language) : [];
  });
  // Where English counts, a language that does not should be seen with several numbers too.
  patterns.push(...[patternOf(builtIn.get(base.id), base.attribute) ?? []].flat());
  const mayHaveFraction = known?.flatMap(Object.values).some((value) => typeof value === "number" && value % 1) ?? true;
  const tags = languages.map(({ tag }) => tag);
  const labels = selectorsOf(patterns)
    .filter((name) => name.startsWith("label-") && !labelParts(base.id))
    .flatMap((name) =>
      keysFor(patterns, name).map((key) => ({ attribute: name.slice("label-".length), value: `${key}` })),
    )
    .filter(({ value }) => value !== "other");
  // To make up a variable for a built-in code would hide that its message fails.
  const guessed = Object.entries(guessParams(patterns)).filter(([name]) => !known || Object.hasOwn(SOMETIMES, name));
  return vary({ ...Object.fromEntries(guessed), ...base.params }, patterns, tags, mayHaveFraction).flatMap((params) => [
    { ...base, params },
    ...labels.map((label) => ({ ...base, params, label })),
  ]);
}

function labelCases(id: string, languages: readonly Language[]): Case[] {
  const { scope, keys } = labelParts(id)!;
  const base = { id, scope, path: [1, keys], params: {} };
  const isCode = (name: string) => samplesOf(name) || name.includes("-") || languages.some(({ all }) => all.has(name));
  return [
    ...(languages.some(({ all }) => all.get(id)?.value) ? [{ ...base, code: undefined }] : []),
    ...attributesIn(id, languages).flatMap((attribute): Case[] => {
      if (!isCode(attribute)) return [{ ...base, attribute, code: undefined }];
      const samples = samplesOf(attribute);
      return expand({ ...base, attribute, code: attribute, params: samples?.[0] ?? {} }, languages, samples);
    }),
  ];
}

function codeCases(id: string, languages: readonly Language[]): Case[] {
  const known = samplesOf(id);
  const attributes = attributesIn(id, languages);
  const given = known ?? [{}];
  const unreached = attributes.filter(
    (name) => name.startsWith("with-") && !given.some((sample) => variantFor([name], sample)),
  );
  const samples = [...given, ...unreached.flatMap((name) => paramsFor(name, given))];
  const base = { id, code: id, path: [1, FIELD] };
  const cases: Case[] = samples.map((params) => ({ ...base, params, attribute: variantFor(attributes, params) }));
  if (attributes.includes("labelled")) {
    cases.push({ ...base, params: given[0]!, attribute: "labelled", labelled: true, path: [FIELD] });
  }
  const expanded = cases.flatMap((each) => expand(each, languages, known));
  return [...new Map(expanded.map((each) => [JSON.stringify(each), each])).values()];
}

/** Cases that reach every form that a message has in these languages. */
export function casesOf(id: string, languages: readonly Language[]): Case[] {
  if (labelParts(id)) return labelCases(id, languages);
  if (samplesOf(id) || !builtIn.has(id)) return codeCases(id, languages);
  // In a list, because some types alone have a message of their own.
  const word = { code: "type", params: { expected: [id.slice("word-".length)] } };
  return [PHRASES[id] ?? word].flat().map((phrase) => ({ id, code: id, params: {}, path: [FIELD], ...phrase }));
}
