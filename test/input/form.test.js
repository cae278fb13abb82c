import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import { validateForm, validateFormAsync } from "saywhy/input";
import { describe, expect, test } from "vitest";
import { codesOf, failing } from "../support/issues.js";
import { outcome } from "./outcome.js";

const form = (shape, query, options) => outcome(validateForm(s.object(shape), new URLSearchParams(query), options));

/** The value of one field, or the code of its error in a list. */
function field(schema, text, options) {
  const result = validateForm(s.object({ a: schema }), text === undefined ? {} : { a: text }, options);
  return result.ok ? result.value.a : codesOf(result).a;
}

const whole = s.number(s.integer());

describe("numbers", () => {
  test.each([
    ["", undefined, ["required"]],
    ["  ", undefined, ["required"]],
    ["0", undefined, 0],
    ["x", undefined, ["type"]],
    ["12x", undefined, ["type"]],
    ["0x10", undefined, ["type"]],
    ["Infinity", undefined, ["type"]],
    [" +1.5e3 ", undefined, 1500],
    ["1.234,5", "de", 1234.5],
    ["1.234,5", "de_AT", 1234.5],
    ["1,234.5", "en", 1234.5],
    ["1 234,5", "fr", 1234.5],
    ["1\u00a0234,5", "fr", 1234.5],
    ["1\u202f234,5", "fr", 1234.5],
    ["1\u2009234,5", "fr", 1234.5],
    ["1'234.5", "de-CH", 1234.5],
    ["12,34,567.5", "en-IN", 1234567.5],
    ["1,234,567.5", "en-IN", 1234567.5],
    ["12,34,567.5", "en", ["number-format"]],
    ["1,9", "en", ["number-format"]],
    ["0,123", "en", ["number-format"]],
    ["1,234", undefined, ["number-format"]],
    ["1,234", "zz", ["number-format"]],
    ["1,234", "not a tag", ["number-format"]],
    ["1.5", "de", 1.5],
    ["0.125", "de", 0.125],
    ["1.234", "de", ["number-format"]],
    ["1.234", "de-AT", ["number-format"]],
    ["1.234.567", "de", 1234567],
    ["٤٢", undefined, 42],
    ["۴۲", undefined, 42],
    ["４２", undefined, 42],
    ["−5", undefined, -5],
    ["9007199254740993", undefined, ["inexact-number"]],
    ["1.00000000000000000001", undefined, ["inexact-number"]],
    ["1e400", undefined, ["inexact-number"]],
    ["1e-400", undefined, ["inexact-number"]],
  ])("%j in %s", (text, locale, expected) => expect(field(s.number(), text, { locale })).toEqual(expected));

  test("a whole-number field settles what reads two ways", () => {
    expect(field(whole, "1.234", { locale: "de" })).toBe(1234);
    expect(field(whole, "1.000", { locale: "de" })).toBe(1000);
    expect(field(whole, "1.5", { locale: "de" })).toEqual(["integer"]);
    expect(field(s.bigint(), "1.234", { locale: "de" })).toBe(1234n);
  });

  test("a bigint is exact", () => {
    expect(field(s.bigint(), "9007199254740993")).toBe(9007199254740993n);
    expect(field(s.bigint(), "1.5")).toEqual(["type"]);
    expect(field(s.bigint(), "9".repeat(100_000))).toEqual(["inexact-number"]);
  });

  test("the error shows how to write the number", () => {
    const { errors } = validateForm(s.object({ a: s.number() }), { a: "1.234" }, { locale: "de" });
    expect(s.flatten(errors, createLocalizer().for("en"))).toEqual({ a: ["Write the number like this: 1234,5"] });
  });

  test("wording and secret apply to the reader's errors", () => {
    const worded = s.number(s.wording({ "number-format": { code: "price" } }), s.secret());
    const { errors } = validateForm(s.object({ a: worded }), { a: "7,7" }, { includeValues: true });
    expect(s.at(errors, ["a"])).toMatchObject([{ code: "price" }]);
    expect(JSON.stringify(errors)).not.toContain("7,7");
  });
});

describe("dates", () => {
  const berlin = { timeZone: "Europe/Berlin" };
  test.each([
    ["2030-03-01", {}, "2030-03-01T00:00Z"],
    ["2030-03-01", berlin, "2030-03-01T00:00Z"],
    ["1.3.2030", { locale: "de" }, "2030-03-01T00:00Z"],
    ["03/01/2030", { locale: "en-US" }, "2030-03-01T00:00Z"],
    ["03/01/2030", { locale: "en-GB" }, "2030-01-03T00:00Z"],
    ["2030年3月1日", { locale: "ja" }, "2030-03-01T00:00Z"],
    ["2030-03-01T14:30", berlin, "2030-03-01T13:30Z"],
    ["2030-07-01T14:30:05.25", berlin, "2030-07-01T12:30:05.250Z"],
    ["2030-07-01T14:30", { timeZone: "America/St_Johns" }, "2030-07-01T17:00Z"],
    ["2030-07-01T14:30", { timeZone: "UTC" }, "2030-07-01T14:30Z"],
    ["2030-03-01T14:30-08:00", berlin, "2030-03-01T22:30Z"],
  ])("%s with %j", (text, options, iso) => expect(field(s.date(), text, options)).toEqual(new Date(iso)));

  test.each([
    ["03/01/2030", {}],
    ["1.3.30", { locale: "de" }],
    ["31.4.2030", { locale: "de" }],
    ["1/3/2573", { locale: "th" }],
    ["2031-02-29", {}],
    ["2030-03-01T14:30", {}],
    ["2030-03-31T02:30", berlin],
    ["2030-10-27T02:30", berlin],
    ["+275760-09-13T00:00", berlin],
  ])("%s with %j is refused", (text, options) => expect(field(s.date(), text, options)).toEqual(["date-format"]));

  test("the error shows the format", () => {
    const example = (locale) => s.at(validateForm(s.object({ a: s.date() }), { a: "x" }, { locale }).errors, ["a"]);
    expect([example(), example("de")].map(([issue]) => issue.params.example)).toEqual(["2030-12-31", "31.12.2030"]);
  });

  test("dates as text become ISO", () => {
    expect(field(s.string(s.isoDate()), "1.3.2030", { locale: "de" })).toBe("2030-03-01");
    expect(field(s.string(s.isoDate()), "30.2.2030", { locale: "de" })).toEqual(["date-format"]);
    expect(field(s.string(s.isoDate()), "1.3.2030")).toEqual(["iso-date"]);
    expect(field(s.string(s.isoDate({ code: "day" })), "x", { locale: "de" })).toEqual(["day"]);
    expect(field(s.string(s.isoDateTime()), "2030-03-01T14:30", berlin)).toBe("2030-03-01T13:30:00.000Z");
    expect(field(s.string(s.isoDateTime()), "2030-03-01T14:30")).toEqual(["iso-date-time"]);
  });

  test("an unknown zone is the programmer's mistake", () => {
    expect(() => field(s.string(), "", { timeZone: "Mars/Base" })).toThrow(/timeZone/);
  });
});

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
    for (const input of ["a=1", 5, [1, 2]])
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
