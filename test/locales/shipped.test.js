// Every file in locales/. For one alone: npx vitest run test/locales/shipped -t '^de-CH:'
import { join } from "node:path";
import * as ftl from "@fluent/syntax";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import all from "saywhy/locales/all";
import { describe, expect, test } from "vitest";
import { describeFinding } from "../../src/build/catalog/finding";
import { readFolder } from "../../src/build/catalog/folder";
import { builtIn, languageOf } from "../../src/build/catalog/language";
import { pluralsOf } from "../../src/build/catalog/plurals";
import { isLimit, SAMPLES } from "../../src/build/catalog/samples";
import { keyOf, nodesOf, partsOf } from "../../src/build/catalog/syntax";
import { checkFolder } from "../../src/cli/check/folder";
import { casesOf } from "../../src/cli/preview/cases";
import { renderer } from "../../src/cli/preview/render";
import { parseTag } from "../../src/wording/tags";
import { root } from "../cli/support.js";
import { englishFinder } from "./english-left.js";
import { SHIPPED_TAGS } from "./shipped-tags.js";

const folder = readFolder(join(root, "locales"));
const LIMITS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5, 1_000_000];
const FRACTIONAL = /^((exclusive-)?(min|max)|between|multiple-of)$/;

const samples = Object.entries(SAMPLES).flatMap(([code, some]) => some.map((sample) => ({ code, ...sample })));

/** The first sample of each code, with each limit in turn. */
const withLimits = Object.entries(SAMPLES).flatMap(([code, [{ params }]]) =>
  Object.entries(params).flatMap(([name, param]) => {
    const isCounted = isLimit(name) && typeof (param.value ?? param) === "number";
    const limits = isCounted ? LIMITS.filter((limit) => limit % 1 === 0 || FRACTIONAL.test(code)) : [];
    return limits.map((value) => ({ code, params: { ...params, [name]: param.kind ? { ...param, value } : value } }));
  }),
);

/** Every sample on a form and in a file, every limit, and a sentence in a summary, in a row and on a key. */
function sentencesIn(tag, errors, messages) {
  const onError = ({ message }) => errors.push(message);
  const localizer = createLocalizer({ locales: all, messages, isolate: false, onError });
  const [form, file, summary] = [{}, { medium: "file" }, { labelled: true }].map((how) => localizer.for(tag, how));
  expect(form.locale).toBe(tag);
  const word = (translator) => (each) => translator(s.issue(each.code, each.params, { hints: each.hints }), ["x"]);
  return [
    ...[...samples.filter(({ medium }) => !medium), ...withLimits].map(word(form)),
    ...samples.map(word(file)),
    ...[["x"], [0], [0, "x"], ["y", 0, "x"]].map((path) => summary(s.issue("required"), path)),
    form(s.issue("lowercase", { isKey: true }), ["x"]),
  ];
}

const englishAmong = englishFinder(sentencesIn("en", []));

test.each([
  ["de", "min-length = Bitte at least { $min } characters eingeben.", "Bitte at least 3 characters eingeben."],
  ["ru", "min-length = Не меньше { $min } characters.", "Не меньше 3 characters."],
  ["ja", "email = name@example.comのようなaddressを入力。", "name@example.comのようなaddressを入力。"],
])("English that is left in %s would be found", (tag, source, sentence) => {
  expect(englishAmong(sentencesIn(tag, [], { [tag]: source }), tag)).toContain(sentence);
});

test("the languages that ship are the pinned ones", () => {
  expect(all.map(({ tag }) => tag).sort()).toEqual(SHIPPED_TAGS.toSorted());
});

test("English words every code, and has no other message but its patterns and labels", () => {
  const codes = [...builtIn.keys()].filter((id) => !/^(word-|format-|everyday-field-|forbidden-spaces$)/.test(id));
  expect(codes.sort()).toEqual(Object.keys(SAMPLES).sort());
});

/** The texts of a pattern, without the plural forms that no count from `least` up takes. */
function textsOf(pattern, tag, least) {
  const { wholeNumbers } = pluralsOf(tag);
  const isTaken = (key) => typeof key === "number" || wholeNumbers.get(key)?.some((number) => number >= least);
  const spare = nodesOf(pattern, ftl.SelectExpression)
    .filter(({ selector }) => !selector.id?.name.startsWith("label"))
    .flatMap(({ variants }) => variants.filter((variant) => !isTaken(keyOf(variant)) || keyOf(variant) < least));
  const skipped = nodesOf(spare, ftl.TextElement);
  return nodesOf(pattern, ftl.TextElement).flatMap((text) => (skipped.includes(text) ? [] : text.value));
}

/** Only an app's own frames, which have no attributes, bring these two out. */
const SUPERSEDED = ["format-labelled-row", "format-row"];
/** At 1 these are worded as `required`. */
const FROM_TWO = ["min-length", "min-items"];

describe.each(folder.files.map(({ tag }) => [tag.text]))("%s:", (name) => {
  const tag = parseTag(name);

  test("passes the checks, with nothing missing", () => {
    expect(checkFolder(folder, [], [tag]).map(describeFinding)).toEqual([]);
  });

  test("words every code with every limit, by itself", () => {
    const errors = [];
    const sentences = sentencesIn(name, errors);
    expect(errors).toEqual([]);
    expect(sentences.filter((text) => !text.trim() || /[{}$]|undefined|\[object| {2}/.test(text))).toEqual([]);
    expect(sentences.filter((text) => /NaN/.test(text) && !/Infinity/.test(text))).toEqual([]);
    if (tag.language !== "en") expect(englishAmong(sentences, name)).toEqual([]);
  });

  test("has no text that a preview does not show", () => {
    const language = languageOf(tag, folder);
    const render = renderer(language, folder);
    const unseen = [...language.own].flatMap(([id, entry]) => {
      if (!builtIn.has(id)) return [];
      const shown = casesOf(id, [language]).map((each) => render(each).text);
      return partsOf(entry)
        .filter(({ attribute }) => attribute || !SUPERSEDED.includes(id))
        .flatMap(({ pattern }) => textsOf(pattern, tag, FROM_TWO.includes(id) ? 2 : 1))
        .flatMap((text) => (shown.some((sentence) => sentence.includes(text)) ? [] : `${id}: ${text}`));
    });
    expect(unseen).toEqual([]);
  });

  test("has no ending in brackets, such as character(s)", () => {
    expect(all.find((locale) => locale.tag === name).source.match(/.*\p{Ll}\(\p{Ll}{1,3}\).*/gu)).toBeNull();
  });
});
