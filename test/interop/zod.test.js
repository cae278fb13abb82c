import { readFileSync } from "node:fs";
import * as s from "saywhy";
import { fromZod } from "saywhy/interop";
import { expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { brief, expected, localizer, viaZod } from "./support.js";

const pdf = new File(["abc"], "a.pdf", { type: "application/pdf" });
const card = z.object({ kind: z.literal("card"), number: z.string(), cvc: z.string() });
const bank = z.object({ kind: z.literal("bank"), iban: z.string() });

test.each([
  [z.string().length(2), "a", 'length {"length":2}'],
  [z.string().max(1), "ab", 'max-length {"max":1}'],
  [z.string().regex(/^a/gi), "b", 'pattern {"regex":"^a","flags":"i"}'],
  [z.templateLiteral(["a", z.literal("b")]), "c", 'pattern {"regex":"^a(b)$"}'],
  [z.string().startsWith("a"), "b", 'starts-with {"prefix":"a"}'],
  [z.string().endsWith("a"), "b", 'ends-with {"suffix":"a"}'],
  [z.string().includes("a"), "b", 'contains {"text":"a"}'],
  [z.string().lowercase(), "B", "lowercase"],
  [z.string().uppercase(), "b", "uppercase"],
  [z.url(), "?", "url"],
  [z.hostname(), "?", "hostname"],
  [z.guid(), "?", "uuid"],
  [z.uuid(), "?", "uuid"],
  [z.ulid(), "?", "ulid"],
  [z.ipv4(), "?", "ipv4"],
  [z.ipv6(), "?", "ipv6"],
  [z.mac(), "?", "mac-address"],
  [z.base64(), "?", "base64"],
  [z.e164(), "?", "phone"],
  [z.creditCard(), "?", "credit-card"],
  [z.iban(), "?", "iban"],
  [z.cuid2(), "?", "zod-cuid2"],
  [z.httpUrl(), "ftp://example.com", "url"],
  [z.url({ protocol: /^(ws|wss)$/ }), "https://example.com", 'url {"schemes":["ws","wss"]}'],
  [z.url({ hostname: /^shop/ }), "https://example.com", 'pattern {"regex":"^shop"}'],
  [z.fromJSONSchema({ type: "object", minProperties: 1 }), {}, 'min-properties {"min":1}'],
  [z.object({ a: z.custom(Boolean) }), {}, { a: ["required"] }],
  [z.uuidv7(), "?", 'uuid {"version":7}'],
  [z.iso.datetime(), "?", "iso-date-time"],
  [z.iso.duration(), "?", "iso-duration"],
  [z.iso.time(), "?", "time-of-day"],
  [z.number().gt(1), 1, 'exclusive-min {"min":1}'],
  [z.number().lt(1), 1, 'exclusive-max {"max":1}'],
  [z.number().negative(), 1, "negative"],
  [z.number().multipleOf(0.5), 0.2, 'multiple-of {"step":0.5}'],
  [z.number(), Number.NaN, 'type {"expected":"number"}'],
  [z.bigint().min(9007199254740993n), 1n, 'min {"min":{"kind":"bigint","value":"9007199254740993"}}'],
  [
    z.date().min(new Date(1000)),
    new Date(0),
    'on-or-after {"limit":{"kind":"instant","value":"1970-01-01T00:00:01.000Z"}}',
  ],
  [z.array(z.any()).length(2), [], 'item-count {"count":2}'],
  [z.set(z.any()).max(0), new Set([1]), 'max-items {"max":0}'],
  [z.tuple([z.string()]), 1, 'type {"expected":"array"}'],
  [z.file().max(2), pdf, 'max-file-size {"max":{"kind":"bytes","value":2}}'],
  [z.file().mime(["image/png"]), pdf, 'file-type {"types":["image/png"],"formats":["PNG"]}'],
  [z.instanceof(URL), 1, 'type {"expected":"instance"}'],
  [z.never(), 1, "prohibited"],
  [z.record(z.string().min(2), z.any()), { a: 1 }, { a: ['min-length {"min":2,"isKey":true}'] }],
  [z.map(z.number(), z.string()), new Map([[1, 1]]), { '["1"]': ['type {"expected":"string"}'] }],
  [z.map(z.any(), z.string()), new Map([[{}, 1]]), 'type {"expected":"string"}'],
  [z.object({ a: z.coerce.number() }), {}, { a: ["required"] }],
  [z.preprocess(({ b }) => ({ a: b }), z.object({ a: z.number() })), { b: "x" }, { a: ['type {"expected":"number"}'] }],
  [z.union([z.number().min(1).max(9), z.number().min(20).max(29)]), 50, 'max {"max":29}'],
  [z.union([z.literal("auto"), z.number(), z.null()]), true, 'type {"expected":["number"],"options":["auto"]}'],
  [z.union([z.literal("a"), z.union([z.literal("b"), z.literal("c")])]), 1, 'one-of {"options":["a","b","c"]}'],
  [z.union([bank, card]), { kind: "card" }, { number: ["required"], cvc: ["required"] }],
  [z.union([bank, card, z.string()]), { kind: "x" }, { kind: ['one-of {"options":["bank","card"]}'] }],
  [
    z.union([bank.omit({ kind: true }), card.omit({ kind: true })]),
    { number: 1 },
    { number: ['type {"expected":"string"}'], cvc: ["required"] },
  ],
  [z.discriminatedUnion("kind", [bank, card]), {}, { kind: ["required"] }],
  [z.xor([z.string(), z.string()]), "a", "zod-invalid-union"],
  [z.string().refine(() => false), "a", "invalid"],
  [mini.string().check(mini.minLength(2)), "a", 'min-length {"min":2}'],
])("issue kind %#", (schema, input, wanted) => {
  const tree = viaZod(schema, input, { keepMessages: true });
  const shown = s.mapErrors(tree, (issue) => ({ ...issue, code: issue.baseCode ?? issue.code }));
  expect(brief(shown)).toEqual(expected(wanted));
  expect(s.entries(tree).filter(([, issue]) => issue.message)).toEqual([]);
});

test("each format that Zod has words for is mapped, or is known to have no counterpart", () => {
  const source = readFileSync(new URL("../../node_modules/zod/v4/locales/en.js", import.meta.url), "utf8");
  const formats = /FormatDictionary = \{(.*?)\}/s.exec(source)[1].match(/\w+(?=: )/g);
  const codeOf = (format) => fromZod([{ code: "invalid_format", format, path: [], message: "No" }]).errors[0].code;
  // A UUID of one version is reported as the format "uuid".
  expect(formats.filter((format) => !/^uuidv/.test(format) && codeOf(format).startsWith("zod-")).join(" ")).toBe(
    "emoji nanoid cuid cuid2 xid ksuid time cidrv4 cidrv6 base64url currency_code jwt",
  );
});

const t = localizer.for("de");
const said = (tree) => s.flatten(tree, t)[""];

test("a missing field is required without the input too", () => {
  expect(brief(fromZod(z.object({ a: z.string() }).safeParse({}).error))).toEqual({ a: ["required"] });
});

test("an issue with no counterpart keeps its message", () => {
  expect(said(viaZod(z.cuid2(), "?"))).toEqual(["Invalid cuid2"]);
  expect(
    said(
      viaZod(
        z.string().refine(() => false, "Not on Sundays"),
        "a",
      ),
    ),
  ).toEqual(["Not on Sundays"]);
});

test("the author's message is kept on request", () => {
  const schema = z.email("Invalid address, sorry");
  expect(said(viaZod(schema, "a"))).toEqual([t(s.issue("email"), [])]);
  expect(said(viaZod(schema, "a", { keepMessages: true }))).toEqual(["Invalid address, sorry"]);
});

test("the author's code is kept, with its params", () => {
  const refined = z.string().refine(() => false, { error: "Taken", params: { code: "taken", since: 2020 } });
  const added = z
    .string()
    .superRefine((input, context) => context.addIssue({ code: "taken", message: "Taken", input }));
  expect(brief(viaZod(refined, "a"))).toEqual({ "": ['taken {"since":2020}'] });
  expect(said(viaZod(added, "a"))).toEqual(["Schon vergeben."]);
});

test("map replaces an issue", () => {
  const map = ({ format }) => (format === "regex" ? s.issue("digits", { count: 5 }) : undefined);
  expect(
    brief(
      viaZod(
        z
          .string()
          .regex(/^\d{5}$/)
          .min(2),
        "a",
        { map },
      ),
    ),
  ).toEqual({ "": ['digits {"count":5}', 'min-length {"min":2}'] });
});
