import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { validateForm, validateFormAsync } from "saywhy/input";
import { phone } from "saywhy/phone";
import { describe, expect, test } from "vitest";
import { codesOf, failing } from "../support/issues.js";
import { field } from "./field.js";
import { outcome } from "./outcome.js";

const form = (shape, query, options) => outcome(validateForm(s.object(shape), new URLSearchParams(query), options));

describe("single values", () => {
  const choices = s.oneOf([1, 2.5, 3n, true, "01"]);
  test.each([
    ["boolean", s.boolean(), "on", true],
    ["boolean", s.boolean(), undefined, false],
    ["boolean", s.boolean(), "false", false],
    ["boolean", s.boolean(), "TRUE", true],
    ["boolean", s.boolean(), "0", false],
    ["boolean", s.boolean(), "maybe", ["type"]],
    ["boolean", s.boolean(), ["0", "1"], true],
    ["boolean", s.boolean(), ["true", "false"], true],
    ["boolean", s.boolean(), ["0", "maybe"], ["repeated"]],
    ["optional boolean", s.optional(s.boolean()), undefined, undefined],
    ["accepted", s.boolean(s.accepted()), undefined, ["accepted"]],
    ["literal", s.literal(true), ["0", "on"], true],
    ["text", s.string(), ["a", "b"], ["repeated"]],
    ["text", s.string(), ["a"], "a"],
    ["text", s.string(), "", ""],
    ["text", s.string(s.notBlank()), " ", ["required"]],
    ["text", s.string(), "a\r\nb", "a\nb"],
    ["optional text", s.optional(s.string(s.email())), " ", undefined],
    ["default", s.optional(s.number(), 5), "", 5],
    ["nullable", s.nullable(s.number()), "", null],
    ["nullable", s.nullable(s.string()), undefined, null],
    ["optional nullable", s.optional(s.nullable(s.number())), "", null],
    ["optional nullable", s.optional(s.nullable(s.number())), undefined, undefined],
    ["nullable optional", s.nullable(s.optional(s.number())), undefined, undefined],
    ["oneOf", choices, "1", 1],
    ["oneOf", choices, "2.50", 2.5],
    ["oneOf", choices, "3", 3n],
    ["oneOf", choices, "on", true],
    ["oneOf", choices, "01", "01"],
    ["oneOf", choices, "4", ["one-of"]],
    ["oneOf", choices, "", ["required"]],
    ["union", s.union([s.number(), s.literal("all")]), "all", "all"],
    ["union", s.union([s.number(), s.literal("all")]), "5", 5],
    ["union", s.union([s.number(), s.literal("all")]), "", ["required"]],
    ["union", s.union([s.number(), s.literal("all")]), "1,5", ["number-format"]],
    ["transform", s.transform(s.number(), (n) => n * 2), "4", 8],
    ["number", s.number(), 7, 7],
  ])("%s (%#)", (_, schema, text, expected) => expect(field(schema, text)).toEqual(expected));
});

describe("lists and groups", () => {
  const size = s.array(s.string());
  const rows = s.array(s.object({ qty: s.number() }));

  test.each([
    ["size=S&size=M", ["S", "M"]],
    ["size=S", ["S"]],
    ["size[]=S", ["S"]],
    ["size[]=S&size=M", ["S", "M"]],
    ["size[1]=M&size[0]=S", ["S", "M"]],
    ["size=", []],
    ["", []],
  ])("%j", (query, expected) => expect(form({ size }, query)).toEqual({ value: { size: expected } }));

  test.each(["rows[0][qty]=2", "rows.0.qty=2", "rows[0].qty=2", 'rows[0]["qty"]=2', "rows[7][qty]=2"])("%s", (query) =>
    expect(form({ rows }, query)).toEqual({ value: { rows: [{ qty: 2 }] } }),
  );

  test.each(["rows[999999999][qty]=1", "rows[-1][qty]=1", "rows[01][qty]=1", "rows[][qty]=1", "rows=1&rows[0][qty]=1"])(
    "%s cannot be used",
    (query) => expect(form({ rows }, query)).toEqual({ rows: ["unusable-name"] }),
  );

  test.each(["a=1&a[b]=2", "a[b]=2&a=1", "a[]=1&a[b]=2&a[c]=3"])("%s loses neither value in silence", (query) => {
    for (const a of [s.string(), s.object({ b: s.number() }), s.optional(s.array(s.string()))]) {
      expect(form({ a }, query)).toEqual({ a: ["unusable-name"] });
    }
  });

  test("names cannot reach a prototype", () => {
    expect(Object.entries(form({}, "__proto__[x]=1&constructor[prototype][x]=1"))).toEqual([
      ["__proto__", ["unknown-key"]],
      ["constructor", ["unknown-key"]],
    ]);
    expect({}.x).toBeUndefined();
  });

  test("errors keep the index that the form used, at every level and from every rule", async () => {
    const lastRow = s.custom((list) => s.errorAt([list.length - 1], s.issue("last")), { when: "always" });
    const cells = s.array(s.number(s.customAsync(async (n) => (n > 5 ? s.issue("big") : undefined))));
    const schema = s.object({ rows: s.array(s.object({ cells }), lastRow) });
    const result = await validateFormAsync(schema, { "rows[2][cells][4]": "x", "rows[9][cells][3]": "6" });
    expect(codesOf(result)).toEqual({ "rows.2.cells.4": ["type"], "rows.9": ["last"], "rows.9.cells.3": ["big"] });
  });

  test("tuples, sets, records and maps", () => {
    const shape = {
      pair: s.tuple([s.optional(s.number()), s.boolean()]),
      set: s.set(s.number()),
      record: s.record(s.string(), s.number()),
      map: s.map(s.number(), s.boolean()),
    };
    expect(form(shape, "pair[1]=on&set=1&set=01&record[a.b]=2&map[5]=no").value).toEqual({
      pair: [undefined, true],
      set: new Set([1]),
      record: { "a.b": 2 },
      map: new Map([[5, false]]),
    });
    expect(form(shape, "pair[9]=1&set=1&set=1&set=x")).toEqual({ pair: ["item-count"], "set.2": ["type"] });
  });

  test("an absent group reports each field, and an untouched optional one is missing", () => {
    const address = s.object({ city: s.string(s.notBlank()), lift: s.boolean() });
    expect(form({ address }, "")).toEqual({ "address.city": ["required"] });
    expect(form({ address: s.optional(address) }, "address.city=")).toEqual({ value: {} });
    expect(form({ address: s.optional(address) }, "address.city=&address.lift=on")).toEqual({
      "address.city": ["required"],
    });
  });

  test("a variant reads its tag", () => {
    const pay = s.variant("v", [s.object({ v: s.literal(1), n: s.number() }), s.object({ v: s.literal(2) })]);
    expect(form({ pay }, "pay.v=1&pay.n=3")).toEqual({ value: { pay: { v: 1, n: 3 } } });
    expect(form({ pay }, "")).toEqual({ "pay.v": ["required"] });
  });

  test("an absent union that contains itself is just missing", () => {
    const Sum = s.union([s.object({ left: s.lazy(() => Sum), right: s.lazy(() => Sum) }), s.number()]);
    expect(form({ sum: Sum }, "sum.left=1")).toEqual({ "sum.right": ["required"] });
  });

  test("a very deep name ends quickly", () => {
    const Node = s.object({ a: s.optional(s.lazy(() => Node)) });
    const codes = (depth) => Object.values(codesOf(validateForm(Node, { [`a${".a".repeat(depth)}`]: "1" })));
    expect([codes(300), codes(100_000)]).toEqual([[["too-deep"]], [["unknown-key"]]]);
  });
});

describe("sources", () => {
  test("files, through a real multipart body", async () => {
    const sent = new FormData();
    sent.append("one", new File([], ""));
    sent.append("none", new File([], ""));
    sent.append("many", new File(["a"], "a.txt"));
    sent.append("many", new File([], "empty.txt"));
    for (const data of [sent, await new Response(sent).formData()]) {
      const lists = { none: s.array(s.file()), many: s.array(s.transform(s.file(), ({ name }) => name)) };
      expect(validateForm(s.object({ one: s.optional(s.file()), ...lists }), data).value).toEqual({
        none: [],
        many: ["a.txt", "empty.txt"],
      });
      expect(codesOf(validateForm(s.object({ one: s.file(), ...lists }), data))).toEqual({ one: ["required"] });
    }
  });

  test("a parsed query is read and left unchanged", () => {
    const query = Object.freeze({ ids: Object.freeze(["1"]), "ids[]": ["2", "3"], page: Object.freeze({ size: "5" }) });
    const schema = s.object({ ids: s.array(s.number()), page: s.object({ size: s.number() }) });
    for (const each of [schema, compile(schema)]) {
      expect(validateForm(each, query).value).toEqual({ ids: [1, 2, 3], page: { size: 5 } });
    }
  });

  test("Headers and the environment", () => {
    const strip = { unknownKeys: "strip" };
    const headers = new Headers({ "X-Count": "3", "x.y": "1", x: "2" });
    expect(validateForm(s.object({ "x-count": s.number() }), headers, strip).value).toEqual({ "x-count": 3 });
    expect(validateForm(s.object({ PATH: s.string() }), process.env, strip).value).toEqual({ PATH: process.env.PATH });
  });

  test("a key with dots is taken whole where the schema has it", () => {
    expect(form({ "hub.mode": s.number() }, "hub.mode=1")).toEqual({ value: { "hub.mode": 1 } });
    expect(validateForm(s.record(s.string(), s.number()), { "a.org": "1" }).value).toEqual({ "a.org": 1 });
  });

  test("what is no form is an error", () => {
    for (const input of ["a=1", 5, [1, 2], new Set([1]), new Uint8Array(1), new Map([[{}, 1]])])
      expect(codesOf(validateForm(s.object({}), input))).toEqual({ "": ["type"] });
  });

  test("rules get the context, and async ones need the async twin", () => {
    const a = s.number(s.custom((_, { context, parent }) => s.issue(context + parent.b)));
    expect(form({ a, b: s.string(failing("b")) }, "a=1&b=y", { context: "x" })).toEqual({ a: ["xy"], b: ["b"] });
    expect(() => form({ a: s.string(s.customAsync(async () => {})) }, "a=1")).toThrow(/async/);
  });
});

test("a checkbox can be a variant's tag", () => {
  const schema = s.variant("gift", [
    s.object({ gift: s.literal(true), to: s.string() }),
    s.object({ gift: s.literal(false) }),
  ]);
  const read = (query) => validateForm(schema, new URLSearchParams(query)).value;
  expect(["", "gift=0", "gift=0&gift=1&to=x"].map(read)).toEqual([
    { gift: false },
    { gift: false },
    { gift: true, to: "x" },
  ]);
});

test("unique numbers rows as the form did", () => {
  const { errors } = validateForm(s.object({ n: s.array(s.number(), s.unique()) }), {
    "n[0]": "1",
    "n[2]": "2",
    "n[3]": "2",
  });
  expect(s.at(errors, "n")[0].params).toEqual({ positions: [3, 4] });
});

test("a duplicate names the earlier row as the form numbered it", () => {
  const rows = s.array(s.object({ sku: s.string() }), s.unique("sku", { onRows: true }));
  const { errors } = validateForm(s.object({ rows }), { "rows[2][sku]": "a", "rows[5][sku]": "a" });
  expect(s.at(errors, "rows.5.sku")).toMatchObject([{ code: "unique-row", params: { first: 3 } }]);
});

test("the fields that React adds for a server action are ignored, unless the schema has them", () => {
  const query = "$ACTION_ID_40a1=&$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k1&a=1";
  expect(form({ a: s.number() }, query)).toEqual({ value: { a: 1 } });
  expect(form({ a: s.number(), $ACTION_KEY: s.string() }, query)).toEqual({ value: { a: 1, $ACTION_KEY: "k1" } });
  expect(validateForm(s.record(s.string(), s.number()), new URLSearchParams(query)).value).toEqual({ a: 1 });
  expect(form({}, "$ACTIONS=1")).toEqual({ $ACTIONS: ["unknown-key"] });
});

test("convert gets what its schema has read, and its errors keep the form's row", () => {
  const half = s.convert(s.number(), (n) => s.validate(s.number(s.integer()), n / 2));
  expect(form({ a: half }, "a=1.234,0", { locale: "de" })).toEqual({ value: { a: 617 } });
  expect(form({ a: s.optional(half), b: s.array(half) }, "a=&b[4]=3")).toEqual({ "b.4": ["integer"] });
});

describe("text", () => {
  test.each([
    [s.digits(4), "１２３４", "1234"],
    [s.digitsBetween(2, 6), " ۱۲٣\u200f", "123"],
    [s.creditCard(), "４１１１\u3000１１１１\u3000１１１１\u3000１１１１", "4111 1111 1111 1111"],
    [s.iban(), "ＤＥ８９ ３７０４ ００４４ ０５３２ ０１３０ ００", "DE89 3704 0044 0532 0130 00"],
    [phone(), "\u202a+٤٩ ٣٠ ٩٠١٨٢٠\u202c ", "+49 30 901820"],
    [phone({ region: "JP" }), "（０３）１２３４－５６７８", "(03)1234-5678"],
    [s.email(), " \u200bann@example.com\u200e\u00a0", "ann@example.com"],
    [s.email({ code: "mail" }), "ann@example.com\n", "ann@example.com"],
    [s.url(), "\u2066https://example.com/٣\u2069", "https://example.com/٣"],
    [s.ipv4(), "\ufeff192.0.2.1 ", "192.0.2.1"],
  ])("is read as its rule asks (%#)", (rule, text, expected) => expect(field(s.string(rule), text)).toBe(expected));

  test("passwords and free text stay as typed", () => {
    const text = " \u200bＡb１٢!\u200f ";
    for (const rules of [[], [s.minLength(3)], [s.secret()], [s.pattern(/b/)]]) {
      expect(field(s.string(...rules), text, { locale: "ja" })).toBe(text);
    }
  });

  test("what is hidden inside an address is not removed", () => {
    expect(field(s.string(s.email()), "ann@exam\u200bple.com")).toEqual(["email"]);
  });

  test("a field with nothing to see in it is blank", () => {
    expect(field(s.optional(s.string(s.email())), "\u200b ")).toBeUndefined();
    expect(field(s.number(), "\u200e")).toEqual(["required"]);
  });
});
