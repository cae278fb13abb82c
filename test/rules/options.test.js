import fc from "fast-check";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import { phone } from "saywhy/phone";
import { expect, test, vi } from "vitest";
import { hostileTexts, textSchemas } from "../../bench/hostile-text.js";
import { seeded } from "../support/arbitraries.js";
import { codes } from "../support/issues.js";

const english = createLocalizer().for("en");

test.each([
  [s.maxLength(1, { unit: "code-points" }), "😀", "👨‍👩‍👧", "Enter no more than 1 character."],
  [s.maxLength(1, { unit: "code-points" }), "é", "e\u0301", "Enter no more than 1 character."],
  [s.maxLength(1, { unit: "utf16" }), "é", "😀", "Enter no more than 1 character."],
  [s.maxLength(5, { unit: "bytes" }), "😀a", "😀é", "Enter a shorter text. The maximum size in bytes is 5."],
  [s.alpha({ ascii: true }), "a", "é", "Use only the letters A to Z."],
  [s.pattern(/b/y), "ba", "ab", "Enter this in the requested format."],
  [s.email({ ascii: true }), "a@b.example", "é@b.example", expect.stringContaining("without accents")],
  [s.email({ standard: "html" }), ".a@b", '"a"@b', expect.stringContaining("email address")],
  [s.email({ standard: "rfc5321" }), '"a b"@[IPv6:::1]', "a@[1.2.3]", expect.stringContaining("email address")],
  [
    s.url({ schemes: ["ftp", "mailto"] }),
    "mailto:a@b.example",
    "http://a.example",
    "Enter a full address that starts with ftp or mailto.",
  ],
  [
    s.uuid({ version: 4 }),
    "123e4567-e89b-42d3-a456-426614174000",
    "123e4567-e89b-42d3-c456-426614174000",
    "Enter a version 4 UUID.",
  ],
  [phone({ region: "GB" }), "020 7946 0958", "7946", "Enter a full phone number, including the area code."],
  [s.minDuration("PT1H", { exclusive: true }), "PT61M", "PT1H", "Enter a duration longer than 1 hour."],
  [s.before("09:00:00Z"), "09:30:00+01:00", "09:00:00Z", "Enter a time before 09:00:00Z."],
  [
    s.after(new Date(0)),
    "1970-01-01T00:00:00.001Z",
    "1970-01-01T01:00:00+01:00",
    expect.stringMatching(/after January 1, 1970 at 12:00\sAM UTC/),
  ],
])("an option changes the rule and its message: %#", (rule, good, bad, message) => {
  expect(s.is(s.string(rule), good)).toBe(true);
  expect(s.formatText(s.validate(s.string(rule), bad).errors, english)).toEqual(message);
});

test("graphemes are counted in windows as the segmenter counts them whole", () => {
  const pieces = [
    "a",
    "\r",
    "\n",
    "\u0301",
    "\u200d",
    "👩",
    "🇩",
    "🏽",
    "ᄀ",
    "ᅡ",
    "क्",
    "\u0600",
    "\ud83d",
    "\u0301".repeat(150),
    "🇩".repeat(70),
  ];
  const segmenter = new Intl.Segmenter();
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 200, size: "max" }), (parts) => {
      const text = parts.join("");
      return s.is(s.string(s.length([...segmenter.segment(text)].length)), text);
    }),
    seeded(),
  );
});

test("cleaning happens in order with the rules", () => {
  const schema = s.string(
    s.minLength(3),
    s.trim(),
    s.toUpperCase(),
    s.normalize("NFC"),
    s.maxLength(1, { unit: "utf16" }),
    s.toLowerCase(),
  );
  expect(s.parse(schema, " e\u0301 ")).toBe("é");
});

test("bigints are compared exactly", () => {
  const schema = s.bigint(s.max(2 ** 53), s.multipleOf(2n), s.integer());
  expect([2n ** 53n, 2n ** 53n + 1n].map((input) => codes(schema, input))).toEqual([
    {},
    { "": ["max", "multiple-of"] },
  ]);
});

test("a password gets one issue for each missing class, and never its value", () => {
  const { errors } = s.validate(s.string(s.password()), "é", { includeValues: true });
  expect(errors.errors).toEqual(
    ["uppercase", "digit", "symbol"].map((name) => ({ code: `password-${name}`, params: {} })),
  );
});

test("a limit that is a function is asked each time, and text that is no date is reported once", () => {
  const limit = vi.fn().mockReturnValueOnce(new Date(0)).mockReturnValue(new Date(9));
  const schema = s.date(s.after(limit));
  expect([1, 2].map(() => s.is(schema, new Date(5)))).toEqual([true, false]);
  expect(codes(s.string(s.isoDate(), s.after("2030-01-01")), "soon")).toEqual({ "": ["iso-date"] });
});

test("required and same come in one pass, but an unusable field is not compared", () => {
  const schema = s.object({ name: s.string(), password: s.string(), repeat: s.string() }, s.same("repeat", "password"));
  expect(codes(schema, { password: "abcdefgh", repeat: "x" })).toEqual({ name: ["required"], repeat: ["same"] });
  expect(codes(schema, { name: "", password: 1, repeat: "x" })).toEqual({ password: ["type"] });
});

test("a condition can list several values", () => {
  const schema = s.object(
    { vat: s.optional(s.string()), kind: s.string() },
    s.requiredIf("vat", "kind", ["firm", "club"]),
  );
  expect(["club", "person"].map((kind) => s.is(schema, { kind }))).toEqual([false, true]);
});

test("container rules count children that are unusable", () => {
  const two = [s.minProperties(2), s.maxProperties(2), s.hasKey("b")];
  expect(codes(s.record(s.string(), s.number(), ...two), { a: "x", b: "x" })).toEqual({ a: ["type"], b: ["type"] });
  expect(codes(s.set(s.number(), s.itemCount(2)), new Set(["x", "y"]))).toEqual({ 0: ["type"], 1: ["type"] });
  expect(
    codes(
      s.map(s.number(), s.number(), s.itemCount(2)),
      new Map([
        ["x", 1],
        [1, "y"],
      ]),
    ),
  ).toEqual({ x: ["type"], '["1"]': ["type"] });
});

test("unique reports each group, and reads a key of an item that is partly unusable", () => {
  const Row = s.object({ id: s.number(), name: s.string() });
  const rows = [{ id: 1, name: "a" }, { id: 2, name: "b" }, { id: 1 }, { id: 2, name: "c" }, null, null];
  const groups = (by) =>
    s.validate(s.array(Row, s.unique(by)), rows).errors.errors.map(({ params }) => params.positions);
  expect(groups("id")).toEqual([
    [1, 3],
    [2, 4],
  ]);
  expect(groups((row) => row.name.length)).toEqual([[1, 2, 4]]);
  expect(groups()).toEqual([]);
});

test("unique takes 100,000 objects, cycles and any depth", () => {
  const schema = s.array(s.unknown(), s.unique());
  const many = Array.from({ length: 100_000 }, (_, id) => ({ id, tags: [id % 7] }));
  expect(s.validate(schema, [...many, { tags: [0], id: 0 }]).errors.errors[0].params).toEqual({
    positions: [1, 100_001],
  });
  const cyclic = {};
  Object.assign(cyclic, { a: cyclic, b: cyclic });
  expect(codes(schema, [cyclic, many.reduce((inner) => [inner], 0), cyclic])).toEqual({ "": ["unique"] });
});

test("no rule throws or hangs on a megabyte of text made to hurt it", () => {
  const verdicts = Object.values(textSchemas).flatMap((schema) =>
    Object.values(hostileTexts).map((text) => s.is(schema, text)),
  );
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});

test("email takes a joiner only between the letters of a script other than ASCII", () => {
  const fits = (text, options) => s.is(s.string(s.email(options)), text);
  const good = ["علی\u200cرضا@example.org", "ශ්\u200dරී@example.org", "a@نامه\u200cای.example"];
  const bad = ["a\u200db", "\u200cرضا", "علی\u200c", "علی\u200c\u200cرضا", "علی\u200c.رضا", "۱\u200c۲", "علی\u200bرضا"];
  expect(good.filter((text) => !fits(text) || fits(text, { ascii: true }))).toEqual([]);
  expect(bad.filter((name) => fits(`${name}@example.org`))).toEqual([]);
});

test("wording reaches the required of notBlank, unless that has its own", async () => {
  const named = s.wording({ required: { message: "Your name?" } });
  const messages = async (field, name) => {
    const Form = s.object({ name: field });
    const results = await Promise.all([Form, compile(Form)].map((schema) => s.validateAsync(schema, { name })));
    expect(results[1]).toEqual(results[0]);
    return s.flatten(results[0].errors, english).name;
  };
  const waiting = s.customAsync(async () => {});
  for (const field of [
    s.string(s.notBlank(), named),
    s.string(named, s.trim(), s.notBlank(), s.minLength(2)),
    s.string(named, waiting, s.notBlank()),
    s.union([s.string(s.notBlank()), s.number()], named),
  ]) {
    for (const name of [" ", undefined]) expect(await messages(field, name)).toEqual(["Your name?"]);
  }
  expect(await messages(s.string(named, s.notBlank({ message: "Blank." })), "")).toEqual(["Blank."]);
  expect(await messages(s.string(named, s.minLength(2), s.bail()), "")).toEqual(["Enter at least 2 characters."]);
});

test("a blank field is not compared", () => {
  const schema = s.object({ from: s.string(), to: s.string() }, s.greaterThan("to", "from"));
  expect(["", "2030-03-01", "x"].map((from) => s.is(schema, { from, to: " " }))).toEqual([true, true, true]);
});
