import { builtIn, type Language } from "../../build/catalog/language";
import { attributeFor, inFile, type Sample, samplesOf } from "../../build/catalog/samples";
import { attributeNames, EVERYDAY, isEverydayLabel, labelParts, patternOf } from "../../build/catalog/syntax";
import { isOptionName, isVariant, SOMETIMES } from "../../build/catalog/variables";
import type { Path } from "../../errors/path";
import { withIncluded } from "../check/shown";
import { guessParams, keysFor, sampleFor, selectorsOf, vary } from "./params";

/** One thing to show: an issue at a path, or a label. */
export interface Case extends Sample {
  /** The message, and its attribute, that the case is meant to reach. */
  readonly id: string;
  readonly attribute?: string | undefined;
  /** Without a code, the label itself is shown. */
  readonly code: string | undefined;
  readonly path: Path;
  readonly scope?: string | undefined;
  readonly labelled?: boolean;
  /** The field's label has this attribute, such as a gender. */
  readonly label?: { readonly attribute: string; readonly value: string };
}

const FIELD = "‹label›";
const LIST = "‹list›";

/** Issues that bring out the patterns which have no code. */
const PHRASES: Record<string, Partial<Case> | Partial<Case>[]> = {
  "format-quote": { code: "contains", params: { text: "AB" } },
  "format-labelled": { code: "invalid", labelled: true },
  "format-labelled-row": [
    { code: "invalid", labelled: true, path: [1, FIELD] },
    { code: "invalid", labelled: true, path: [LIST, 1], attribute: "row" },
    { code: "invalid", labelled: true, path: [LIST, 1, FIELD], attribute: "field" },
  ],
  "format-row": [
    { code: "invalid", labelled: true, path: [1] },
    { code: "invalid", labelled: true, path: [1], attribute: "row" },
  ],
  "format-key": { code: "lowercase", params: { isKey: true } },
  "forbidden-spaces": { code: "forbidden-characters", params: { characters: [" "] } },
  "format-binary-size": [512 * 2 ** 10, 1.5 * 2 ** 20, 2 * 2 ** 30].map((value) => ({
    code: "max-file-size",
    params: { max: { kind: "bytes", value } },
  })),
};

function wordCases(word: string): Partial<Case>[] {
  // Alone, these two have a sentence of their own.
  const expected = word === "boolean" || word === "file" ? ["string", word] : word === "other" ? "instance" : word;
  const base = { code: "type", params: { expected } };
  return [base, { ...base, attribute: "in-file", medium: "file" }];
}

const attributesIn = (id: string, languages: readonly Language[]) => [
  ...new Set(languages.flatMap(({ all }) => attributeNames(all.get(id)))),
];

/** Multiplies a case by the variants of its pattern in all the languages. */
function expand(base: Case, languages: readonly Language[], known: readonly Sample[] | undefined): Case[] {
  const patterns = languages.flatMap((language) => {
    const pattern = patternOf(language.all.get(base.id), base.attribute);
    return pattern ? withIncluded(pattern, language) : [];
  });
  // Where English counts, a language that does not should be seen with several numbers too.
  patterns.push(...[patternOf(builtIn.get(base.id), base.attribute) ?? []].flat());
  const tags = languages.map(({ tag }) => tag);
  const labels = selectorsOf(patterns)
    .filter((name) => name.startsWith("label-") && !labelParts(base.id))
    .flatMap((name) =>
      keysFor(patterns, name).map((key) => ({ attribute: name.slice("label-".length), value: `${key}` })),
    )
    .filter(({ value }) => value !== "other");
  // To make up a variable for a built-in code would hide that its message fails.
  const guessed = Object.entries(guessParams(patterns)).filter(([name]) => !known || Object.hasOwn(SOMETIMES, name));
  return vary({ ...Object.fromEntries(guessed), ...base.params }, patterns, tags, known).flatMap((params) => [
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
      if (attribute === "format-row") return [{ ...base, attribute, code: "invalid", labelled: true, path: [keys, 1] }];
      if (/^format-(currency|unit)$/.test(attribute))
        return [{ ...base, attribute, code: "min", params: { min: 9.9 } }];
      if (isOptionName(attribute) || !isCode(attribute)) return [{ ...base, attribute, code: undefined }];
      const samples = samplesOf(attribute);
      return expand({ ...base, attribute, code: attribute, ...samples?.[0] }, languages, samples);
    }),
  ];
}

function codeCases(id: string, languages: readonly Language[]): Case[] {
  const known = samplesOf(id);
  const attributes = attributesIn(id, languages);
  const given = known ?? [{ params: {} }];
  const ofFiles = given.map(inFile).filter((sample) => attributeFor(attributes, sample)?.startsWith("in-file"));
  const real = [...given, ...ofFiles];
  const unreached = attributes.filter((name) => isVariant(name) && !real.some((each) => attributeFor([name], each)));
  const samples = [...real, ...unreached.flatMap((name) => sampleFor(name, given))];
  const base = { id, code: id, path: [1, FIELD] };
  const cases: Case[] = samples.map((sample) => ({
    ...base,
    ...sample,
    ...(sample.medium && { path: ["‹key›"] }),
    attribute: attributeFor(attributes, sample),
  }));
  if (attributes.includes("labelled")) {
    const plain = given.find((sample) => !attributeFor(attributes, sample)) ?? given[0]!;
    cases.push({ ...base, ...plain, attribute: "labelled", labelled: true, path: [FIELD] });
  }
  const order = ({ attribute }: Case) => attributes.indexOf(attribute!);
  cases.sort((a, b) => order(a) - order(b));
  const expanded = cases.flatMap((each) => expand(each, languages, known));
  return [...new Map(expanded.map((each) => [JSON.stringify(each), each])).values()];
}

/** Cases that reach every form that a message has in these languages. */
export function casesOf(id: string, languages: readonly Language[]): Case[] {
  if (labelParts(id)) return labelCases(id, languages);
  if (samplesOf(id) || !builtIn.has(id)) return codeCases(id, languages);
  if (isEverydayLabel(id)) return [{ id, code: undefined, params: {}, path: [id.slice(EVERYDAY.length)] }];
  const attributes = attributesIn(id, languages);
  return [PHRASES[id] ?? wordCases(id.slice("word-".length))]
    .flat()
    .filter(({ attribute }) => !attribute || attributes.includes(attribute))
    .map((phrase) => ({ id, code: id, params: {}, path: [FIELD], ...phrase }));
}
