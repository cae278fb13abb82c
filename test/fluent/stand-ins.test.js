import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";
import { expect, test } from "vitest";

const said = (t, schema, input) => s.formatText(s.validate(schema, input).errors, t);
const upload = new File([""], "a.txt");
const EMPTY = "Leave this field empty.";
const HIDDEN = "Remove any tabs, line breaks and hidden characters.";
const UNAVAILABLE = "This choice is not available. Choose another.";

const CASES = [
  ["Accept this to continue.", s.literal(true), false],
  ["Decline this to continue.", s.literal(false), true],
  ["Accept this to continue.", s.boolean(s.equals(true)), false],
  ["Accept this to continue.", s.boolean(s.notOneOf([false])), false],
  ["Choose yes or no.", s.oneOf([true, false, null]), 1],
  ["Choose “S” or “M”.", s.oneOf(["", "S", null, "M"]), 1],
  ["Choose 0 or 1.", s.oneOf([0, 1, null]), 2],
  ["Enter “S”.", s.oneOf(["", "S"]), 1],
  ["Choose one of the available options.", s.oneOf([",", "\t"]), 1],
  ["Enter a number.", s.union([s.number(), s.literal("")]), []],
  [EMPTY, s.literal(null), 1],
  [EMPTY, s.string(s.equals("")), "a"],
  [EMPTY, s.unknown(s.equals([])), [1]],
  ["Enter “a” and “b”.", s.unknown(s.equals(["a", "b"])), []],
  ["Check this entry and try again.", s.unknown(s.equals([[1], []])), []],
  ["Check this entry and try again.", s.array(s.unknown(), s.includes(null)), []],
  ["Fill in this field.", s.string(s.notOneOf([""])), ""],
  [UNAVAILABLE, s.string(s.notOneOf(["", "admin"])), ""],
  ["Do not use spaces.", s.string(s.forbiddenCharacters(" \u00a0")), " "],
  ["Do not use spaces.", s.string(s.notContains(" ")), " "],
  [HIDDEN, s.string(s.forbiddenCharacters("\n\t\u200b")), "\n"],
  [`Do not use “/” or “<”. Do not use spaces. ${HIDDEN}`, s.string(s.forbiddenCharacters("/ \0<")), "/"],
  ["Choose a file in MP3 or WAV format.", s.file(s.fileType(["audio/mpeg", ".mp3", "audio/x-wav"])), upload],
  ["Choose a file in JPEG or DOC format.", s.file(s.fileType(["image/jpeg", ".jpg", "application/msword"])), upload],
  ["Choose an image.", s.file(s.fileType(["image/*"])), upload],
  ["Choose an audio file.", s.file(s.fileType(["audio/*"])), upload],
  ["Choose an image or a video.", s.file(s.fileType(["image/*", "video/*"])), upload],
  ["Choose a file in PDF format or an image.", s.file(s.fileType(["application/pdf", "image/*"])), upload],
  ["Choose a file of type image/* or font/*.", s.file(s.fileType(["image/*", "font/*"])), upload],
];

test.each(CASES)("%#: %s", (expected, schema, input) => {
  expect(said(createLocalizer().for("en"), schema, input)).toBe(expected);
});

test.each(locales.map(({ tag }) => tag).filter((tag) => !/^en\b/.test(tag)))("%s words them all itself", (tag) => {
  const t = createLocalizer({ locales, onError: expect.unreachable }).for(tag);
  for (const [english, schema, input] of CASES) {
    const text = said(t, schema, input);
    expect(text).not.toBe(english);
    expect(text).not.toMatch(/true|false|null|\\|\p{Pi}\s*\p{Pf}|„\s*[“”]|「\s*」/u);
  }
});

test("a control character in quotation marks is spelt out", () => {
  expect(createLocalizer().for("en")(s.issue("ends-with", { suffix: ";\n" }), [])).toBe("End this with “;\\n”.");
});

test("a messageId or a field's own message comes first, with the params as they are", () => {
  const t = createLocalizer({ messages: { en: "mine = { $options }!\nfield-terms =\n .one-of = Agree." } }).for("en");
  expect(t(s.issue("one-of", { options: [true, null] }, { messageId: "mine" }), [])).toBe("true or null!");
  expect(t(s.issue("one-of", { options: [true] }), ["terms"])).toBe("Agree.");
});

test("a stand-in can be a message of the user's, without the shipped attributes", () => {
  const t = createLocalizer({ messages: { en: "type = Give { $alternatives }." } }).for("en");
  expect(said(t, s.oneOf([true, false]), 1)).toBe("Give a yes or no answer.");
});
