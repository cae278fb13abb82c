import { readFileSync } from "node:fs";
import * as s from "saywhy";
import { fromValibot } from "saywhy/interop";
import * as v from "valibot";
import { expect, test } from "vitest";
import { brief, expected, localizer, viaValibot } from "./support.js";

const text = (...actions) => v.pipe(v.string(), ...actions);
const any = (action) => v.pipe(v.any(), action);
const pdf = new File(["abc"], "a.pdf", { type: "application/pdf" });
const card = v.object({ kind: v.literal("card"), number: v.string(), cvc: v.string() });
const bank = v.object({ kind: v.literal("bank"), iban: v.string() });

test.each([
  [text(v.rfcEmail()), "?", "email"],
  [text(v.url()), "?", "url"],
  [text(v.domain()), "?", "hostname"],
  [text(v.ip()), "?", "ip"],
  [text(v.ipv4()), "?", "ipv4"],
  [text(v.ipv6()), "?", "ipv6"],
  [text(v.uuid()), "?", "uuid"],
  [text(v.ulid()), "?", "ulid"],
  [text(v.mac()), "?", "mac-address"],
  [text(v.hexColor()), "?", "hex-color"],
  [text(v.base64()), "?", "base64"],
  [text(v.parseJson()), "?", "json"],
  [text(v.creditCard()), "?", "credit-card"],
  [text(v.decimal()), "?", "numeric"],
  [text(v.isoTimestamp()), "?", "iso-date-time"],
  [text(v.empty()), "?", "prohibited"],
  [text(v.isoTime()), "?", "valibot-iso-time"],
  [text(v.toNumber()), "?", 'type {"expected":"number"}'],
  [text(v.nonEmpty()), "", 'min-length {"min":1}'],
  [text(v.graphemes(2)), "a", 'length {"length":2}'],
  [text(v.maxBytes(1)), "é", 'max-length {"max":1,"unit":"bytes"}'],
  [text(v.minCodePoints(2)), "a", 'min-length {"min":2,"unit":"code-points"}'],
  [text(v.regex(/^a/i)), "b", 'pattern {"regex":"^a","flags":"i"}'],
  [text(v.startsWith("a")), "b", 'starts-with {"prefix":"a"}'],
  [text(v.endsWith("a")), "b", 'ends-with {"suffix":"a"}'],
  [text(v.includes("a")), "b", 'contains {"text":"a"}'],
  [text(v.excludes("b")), "b", 'not-contains {"text":"b"}'],
  [any(v.includes(1)), [], 'includes {"item":1}'],
  [any(v.length(1)), [], 'item-count {"count":1}'],
  [any(v.minSize(1)), new Set(), 'min-items {"min":1}'],
  [any(v.maxEntries(0)), { a: 1 }, 'max-properties {"max":0}'],
  [any(v.entries(2)), { a: 1 }, 'min-properties {"min":2}'],
  [any(v.entries(0)), { a: 1 }, 'max-properties {"max":0}'],
  [any(v.maxSize(2)), pdf, 'max-file-size {"max":{"kind":"bytes","value":2}}'],
  [any(v.mimeType(["image/png"])), pdf, 'file-type {"types":["image/png"],"formats":["PNG"]}'],
  [any(v.ltValue(1)), 1, 'exclusive-max {"max":1}'],
  [any(v.multipleOf(2)), 1, 'multiple-of {"step":2}'],
  [any(v.safeInteger()), 2 ** 60, 'max {"max":9007199254740991}'],
  [any(v.value(2)), 1, 'equals {"expected":2}'],
  [any(v.values([2, 3])), 1, 'one-of {"options":[2,3]}'],
  [any(v.notValues([1, 3])), 1, 'not-one-of {"options":[1,3]}'],
  [any(v.ltValue(new Date(0))), new Date(0), 'before {"limit":{"kind":"instant","value":"1970-01-01T00:00:00.000Z"}}'],
  [text(v.minValue("2030-03-01")), "2020-01-01", 'on-or-after {"limit":{"kind":"date","value":"2030-03-01"}}'],
  [v.picklist(["a | b", 'say "hi"', "(c)", 2, "2"]), "x", 'one-of {"options":["a | b","say \\"hi\\"","(c)",2,"2"]}'],
  [v.date(), new Date(Number.NaN), 'type {"expected":"date"}'],
  [v.object({ a: v.custom(Boolean) }), { a: null }, { a: ["required"] }],
  [v.instance(URL), 1, 'type {"expected":"instance"}'],
  [v.strictTuple([v.string()]), ["a", "b"], 'item-count {"count":1}'],
  [v.record(text(v.minLength(2)), v.any()), { a: 1 }, { a: ['min-length {"min":2,"isKey":true}'] }],
  [v.set(v.string()), new Set(["a", 1]), { 1: ['type {"expected":"string"}'] }],
  [v.map(v.any(), v.string()), new Map([[{}, 1]]), { 0: ['type {"expected":"string"}'] }],
  [v.union([v.pipe(v.number(), v.maxValue(9)), v.pipe(v.number(), v.maxValue(29))]), 50, 'max {"max":29}'],
  [v.union([v.literal("auto"), v.number(), v.null()]), true, 'type {"expected":["number"],"options":["auto"]}'],
  [v.object({ a: v.union([v.string(), v.object({ b: v.number() })]) }), { a: {} }, { "a.b": ["required"] }],
  [v.union([card, bank]), { kind: "card" }, { number: ["required"], cvc: ["required"] }],
  [v.variant("kind", [bank, card]), {}, { kind: ["required"] }],
])("issue kind %#", (schema, input, wanted) => {
  const tree = viaValibot(schema, input, { keepMessages: true });
  expect(brief(tree)).toEqual(expected(wanted));
  expect(s.entries(tree).filter(([, issue]) => issue.message)).toEqual([]);
});

test("a union of objects is exact with the schema, and never blames a right tag without it", () => {
  const schema = v.object({ list: v.array(v.optional(v.lazy(() => v.union([bank, card])))) });
  const input = { list: [{ kind: "card", number: 1 }, { kind: "x" }] };
  expect(brief(viaValibot(schema, input, { schema }))).toEqual({
    "list.0.number": ['type {"expected":"string"}'],
    "list.0.cvc": ["required"],
    "list.1.kind": ['one-of {"options":["bank","card"]}'],
  });
  expect(brief(viaValibot(schema, input))).toEqual({ "list.0": ["invalid"], "list.1": ["invalid"] });
});

const said = (tree) => s.flatten(tree, localizer.for("de"))[""];

const UNMAPPED = [
  ...[v.bic, v.cuid2, v.digits, v.emoji, v.hexadecimal, v.imei, v.isbn, v.isrc, v.isoDateTime, v.isoDateTimeSecond],
  ...[v.isoTime, v.isoTimeSecond, v.isoWeek, v.jwsCompact, v.ksuid, v.mac64, v.nanoid, v.octal, v.slug, v.trimmed],
].map((make) => make());

test("each action of the installed Valibot is mapped, or is known to have no counterpart", () => {
  const source = readFileSync(new URL("../../node_modules/valibot/dist/index.mjs", import.meta.url), "utf8");
  const types = new Set(Array.from(source.matchAll(/kind: "validation",\s*type: "(\w+)"/g), ([, type]) => type));
  const requirements = { mime_type: ["image/png"], values: [1] };
  const isUnmapped = (type) => {
    const given = { kind: "validation", type, input: "a", received: '"a"', message: "No" };
    return fromValibot([{ ...given, requirement: requirements[type] ?? 1 }]).errors[0].code.startsWith("valibot-");
  };
  const others = "hash non_trimmed words max_words min_words not_words".split(" ");
  const negated = "bytes code_points entries graphemes length size".split(" ").map((measure) => `not_${measure}`);
  expect([...types].filter(isUnmapped).sort()).toEqual(
    [...UNMAPPED.map(({ type }) => type), ...others, ...negated].sort(),
  );
});

test("no action lets the submitted value through, in any language", () => {
  const actions = [...UNMAPPED, v.hash(["md5"]), v.check(() => false), v.maxValue("A"), v.parseJson(), v.toBigint()];
  for (const message of [undefined, ({ received }) => `Ungültig: ${received} erhalten`]) {
    for (const action of actions) {
      v.setGlobalMessage(message);
      const tree = viaValibot(text(action), "sample secret! ", { keepMessages: true });
      v.deleteGlobalMessage();
      expect(tree.errors).toHaveLength(1);
      expect(JSON.stringify(tree)).not.toContain("sample");
    }
  }
});

test("an issue with no counterpart keeps the rest of its message", () => {
  expect(said(viaValibot(text(v.imei()), "1"))).toEqual(["Invalid IMEI"]);
  expect(said(viaValibot(text(v.minWords("en", 3)), "a"))).toEqual(["Invalid words: Expected >=3"]);
  expect(said(viaValibot(any(v.check(() => false, "From 18 on")), 1))).toEqual(["From 18 on"]);
});

test("the author's message is kept on request, and map gives a code", () => {
  expect(said(viaValibot(text(v.email("Your address?")), "a", { keepMessages: true }))).toEqual(["Your address?"]);
  const map = ({ type, message }) => (type === "check" ? s.issue(message) : undefined);
  expect(said(viaValibot(text(v.check(() => false, "taken")), "a", { map }))).toEqual(["Schon vergeben."]);
});
