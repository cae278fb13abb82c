import { join } from "node:path";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import all from "saywhy/locales/all";
import { describe, expect, test } from "vitest";
import { builtIn } from "../../src/cli/catalog/language";
import { isLimit, SAMPLES } from "../../src/cli/catalog/samples";
import { root, saywhy } from "../cli/support.js";

const TAGS =
  "en de fr pl ar ja es pt it nl sv da nb fi cs uk ru ro hu el tr he fa hi id vi th ko zh-Hans zh-Hant".split(" ");
const LIMITS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5, 1_000_000];
const FRACTIONAL = /^((exclusive-)?(min|max)|between|multiple-of)$/;

/** Each sample of each code, and again with each limit in turn. */
const issues = Object.entries(SAMPLES).flatMap(([code, samples]) =>
  samples.flatMap((params) => [
    s.issue(code, params),
    ...Object.entries(params).flatMap(([name, param]) => {
      const isCounted = isLimit(name) && typeof (param.value ?? param) === "number";
      const limits = isCounted ? LIMITS.filter((limit) => limit % 1 === 0 || FRACTIONAL.test(code)) : [];
      return limits.map((value) => s.issue(code, { ...params, [name]: param.kind ? { ...param, value } : value }));
    }),
  ]),
);

/** Every issue beside its field, in a summary, in a row and on a key. */
function sentencesIn(tag, errors, messages) {
  const onError = ({ message }) => errors.push(message);
  const localizer = createLocalizer({ locales: all, messages, isolate: false, onError });
  const [plain, labelled] = [localizer.for(tag), localizer.for(tag, { labelled: true })];
  expect(plain.locale).toBe(tag);
  return issues.flatMap((issue) => [
    plain(issue, ["x"]),
    labelled(issue, ["x"]),
    labelled(issue, [0, "x"]),
    labelled(issue, [0]),
    plain(s.issue(issue.code, { ...issue.params, isKey: true }), ["x"]),
  ]);
}

/** What is typed the same in every language: addresses, media types and the sample UUID. */
const LITERALS = /[!-~]*(example\.com|\/)[!-~]*|[\da-f]{8}(-[\da-f]+){4}/g;
// By script, since Chinese, Japanese and Thai put no space round a word.
const words = (text) => text.replace(LITERALS, " ").match(/\p{Script=Latin}+/gu) ?? [];
const runsOf = (text, length) =>
  words(text).flatMap((_, at, list) => (at + length > list.length ? [] : list.slice(at, at + length).join(" ")));

const english = sentencesIn("en", []);
const isProse = (run) => /^\w?[a-z]+( [a-z]+)*$/.test(run);
const englishRuns = new Set(english.flatMap((text) => runsOf(text, 3)).filter(isProse));
const englishWords = new Set(english.flatMap(words).filter((word) => /^[A-Z]?[a-z]{3,}$/.test(word)));
// Values, and units that some languages' CLDR data writes in Latin letters.
for (const word of ["ftp", "sftp", "byte", "bytes", "Base"]) englishWords.delete(word);

/** Words that a language's own forms write in Latin letters. */
const LOANWORDS = { el: ["email"] };

function englishAmong(sentences, tag) {
  const isLatin = new Intl.Locale(tag).maximize().script === "Latn";
  const hasEnglish = (text, index) =>
    text === english[index] ||
    runsOf(text, 3).some((run) => englishRuns.has(run)) ||
    (!isLatin && words(text).some((word) => englishWords.has(word) && !LOANWORDS[tag]?.includes(word)));
  return [...new Set(sentences.filter(hasEnglish))];
}

test.each([
  ["de", "min-length = Bitte at least { $min } characters eingeben.", "Bitte at least 3 characters eingeben."],
  ["ru", "min-length = Не меньше { $min } characters.", "Не меньше 3 characters."],
  ["ja", "email = name@example.comのようなaddressを入力。", "name@example.comのようなaddressを入力。"],
])("English that is left in %s would be found", (tag, source, sentence) => {
  expect(englishAmong(sentencesIn(tag, [], { [tag]: source }), tag)).toContain(sentence);
});

test("thirty languages ship", () => {
  expect(all.map(({ tag }) => tag).sort()).toEqual([...TAGS].sort());
});

test("English words every code, and has no other message but its patterns", () => {
  expect([...builtIn.keys()].filter((id) => !/^(word-|format-|forbidden-spaces$)/.test(id)).sort()).toEqual(
    Object.keys(SAMPLES).sort(),
  );
});

test("every language has every message, and uses only variables that its code gives", async () => {
  expect(await saywhy("check", join(root, "locales"), "--strict")).toEqual({
    status: 0,
    output: "30 files: 0 errors, 0 warnings",
    warnings: [],
  });
});

describe.each(TAGS)("%s", (tag) => {
  test("words every code with every limit, by itself", () => {
    const errors = [];
    const sentences = sentencesIn(tag, errors);
    expect(errors).toEqual([]);
    expect(sentences.filter((text) => !text.trim() || /[{}$]|undefined|NaN|\[object| {2}/.test(text))).toEqual([]);
    if (tag !== "en") expect(englishAmong(sentences, tag)).toEqual([]);
  });

  test("has no ending in brackets, such as character(s)", () => {
    expect(all.find((locale) => locale.tag === tag).source.match(/.*\p{Ll}\(\p{Ll}{1,3}\).*/gu)).toBeNull();
  });
});
