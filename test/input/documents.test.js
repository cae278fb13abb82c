import { encode as toMsgpack } from "@msgpack/msgpack";
import { encode as toCbor } from "cbor2";
import fc from "fast-check";
import protobuf from "protobufjs";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import cbor from "saywhy/formats/cbor";
import msgpack from "saywhy/formats/msgpack";
import toml from "saywhy/formats/toml";
import xml from "saywhy/formats/xml";
import yaml from "saywhy/formats/yaml";
import { json, stringify, stringifyAsync, validateText, validateTextAsync } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { outcome } from "./outcome.js";

const formats = { json, yaml, toml, xml, msgpack, cbor };
const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const read = (a, source, format, options) => outcome(validateText(s.object({ a }), source, format, options));
const anything = (source, format) => outcome(validateText(s.unknown(), source, format));
const rootIssue = (source, format, options) => validateText(s.unknown(), source, format, options).errors.errors[0];

describe.each([
  ["json", '{\n"a": "é€"\n}'],
  ["yaml", "# note\na: é€\n"],
  ["toml", '# note\na = "é€"\n'],
  ["xml", "<r>\n<a>é€</a>\n</r>"],
])("the encoding of %s", (name, text) => {
  const utf16 = (source) => Buffer.from(source, "utf16le");
  const legacy = Buffer.from(text.replace("€", "\x80"), "latin1");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["a mark in text", `\uFEFF${text}`],
    ["a mark, against the declared charset", Buffer.from(`\uFEFF${text}`), "latin1"],
    ["CR LF", text.replaceAll("\n", "\r\n")],
    ["UTF-16LE", utf16(`\uFEFF${text}`)],
    ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
    ["unmarked UTF-16LE", utf16(text)],
    ["unmarked UTF-16BE", utf16(text).swap16(), "utf-16"],
    ["Windows-1252", legacy, "windows-1252"],
  ])("%s", (_, source, charset) => {
    expect(read(s.string(), source, formats[name], { charset })).toEqual({ value: { a: "é€" } });
  });

  test("what cannot be decoded says so", () => {
    const format = formats[name];
    expect(rootIssue(legacy, format)).toEqual({ code: "undecodable", params: { charset: "UTF-8" } });
    expect(rootIssue(utf16(text).subarray(0, -1), format).params).toEqual({ charset: "UTF-16LE" });
    expect(rootIssue(legacy, format, { charset: "<b>" }).params).toEqual({ charset: "?" });
  });
});

test.each([
  ["json", '{\r\n  "secret": 1,\r\n}', 3, 1],
  ["json", '["secret\n"]', 1, 9],
  ["json", "", 1, 1],
  ["yaml", "a: 1\nsecret: b: c", 2, 9],
  ["yaml", "a: 1\n---\nsecret: 2", 2, 1],
  ["yaml", "a: *secret", 1, 4],
  ["yaml", "a: !include secret", 1, 4],
  ["toml", "a = 1\nb = secret", 2, 5],
  ["toml", "a = 1\na = 2", 2, 1],
  ["toml", "# 2031-02-30\na = 2031-02-30", 2, 5],
  ["xml", "<r>\n<secret></r>", 2, 12],
  ["xml", '<!DOCTYPE r [<!ENTITY secret SYSTEM "other.xml">]>\n<r>&secret;</r>', 2, 11],
])("a syntax error in %s has a position and no quotation: %j", (name, source, line, column) => {
  const params = { format: formats[name].name, line, column };
  expect(rootIssue(source, formats[name])).toEqual({ code: "malformed", params });
});

test.each([
  ["json", '{"a": 9007199254740993}'],
  ["yaml", "a: 9007199254740993"],
  ["toml", "a = 9007199254740993"],
  ["xml", '<r a="9007199254740993"/>'],
  ["msgpack", hex("81 a161 cf0020000000000001")],
  ["cbor", hex("a1 6161 1b0020000000000001")],
  ["cbor", hex("a1 6161 c2 47 20000000000001")],
])("a large integer in %s is exact or refused", (name, source) => {
  expect(read(s.bigint(), source, formats[name])).toEqual({ value: { a: 9007199254740993n } });
  expect(read(s.number(), source, formats[name])).toEqual({ a: ["inexact-number"] });
  expect(read(compile(s.number()), source, formats[name])).toEqual({ a: ["inexact-number"] });
});

test.each(["1e400", "-1e400", "1e-400", "9007199254740993.0"])("%s is never rounded", (number) => {
  expect(anything(`{"a": ${number}}`, json)).toEqual({ a: ["inexact-number"] });
  expect(anything(`a: ${number}`, yaml)).toEqual({ a: ["inexact-number"] });
  expect(anything(`a = ${number}`, toml)).toEqual({ "": ["inexact-number"] });
  expect(read(s.number(), `<r a="${number}"/>`, xml)).toEqual({ a: ["inexact-number"] });
});

test("TOML keeps such text in strings and keys", () => {
  expect(anything('2031-02-30 = "1e400 2031-02-30"', toml).value).toEqual({ "2031-02-30": "1e400 2031-02-30" });
});

test("types are kept, but for what the format cannot say", () => {
  expect(read(s.number(), '{"a": "1"}', json)).toEqual({ a: ["type"] });
  expect(read(s.number(), '{"a": 0.10000000000000001}', json)).toEqual({ value: { a: 0.1 } });
  expect(read(s.array(s.bigint()), '{"a": [1, "-2"]}', json)).toEqual({ value: { a: [1n, -2n] } });
  expect(read(s.bigint(), '{"a": 1e30}', json)).toEqual({ a: ["inexact-number"] });
  expect(read(s.literal(5n), '{"a": 5}', json)).toEqual({ value: { a: 5n } });
  expect(read(s.set(s.number()), '{"a": [1, 1, "x"]}', json)).toEqual({ "a.2": ["type"] });
  expect(read(s.map(s.number(), s.number()), '{"a": {"1": 1, "01": 2}}', json)).toEqual({ 'a["01"]': ["type"] });
});

test.each([
  ["json", (text) => `{"a": "${text}"}`],
  ["yaml", (text) => `a: ${text}`],
  ["yaml", (text) => `%YAML 1.1\n---\na: ${text}`],
  ["toml", (text) => `a = ${text}`],
  ["xml", (text) => `<r><a>${text}</a></r>`],
])("dates in %s", (name, wrap) => {
  const date = (schema, text, options) => read(schema, wrap(text), formats[name], options);
  const instant = { value: { a: new Date("2030-03-01T13:30Z") } };
  expect(date(s.date(), "2030-03-01T14:30:00+01:00")).toEqual(instant);
  expect(date(s.date(), "2030-03-01T14:30:00", { timeZone: "Europe/Berlin" })).toEqual(instant);
  expect(date(s.date(), "2030-03-01T14:30:00")).toEqual({ a: ["date-format"] });
  expect(date(s.string(s.isoDate()), "2030-03-01")).toEqual({ value: { a: "2030-03-01" } });
});

test.each([
  ["json", '{"a": 1, "\\u0061": 2}'],
  ["json", '{"a" : 1, "b": "\\":", "a"\n: 2}'],
  ["yaml", 'a: 1\n"a": 2'],
  ["msgpack", hex("82 a161 01 a161 02")],
  ["cbor", hex("a2 6161 01 780161 02")],
])("a duplicate key in %s is an error", (name, source) =>
  expect(anything(source, formats[name])).toEqual({ a: ["repeated"] }),
);

test.each(Object.keys(formats))("__proto__ and constructor are ordinary keys in %s", (name) => {
  const value = JSON.parse('{"toJSON": "3", "__proto__": {"x": "1"}, "constructor": {"x": "2"}}');
  const written = stringify(s.unknown(), value, formats[name]).value;
  expect(JSON.stringify(anything(written, formats[name]).value)).toBe(JSON.stringify(value));
  expect({}.x).toBeUndefined();
});

test("JSON is accepted and read as JSON.parse does", () => {
  const edits = fc.tuple(fc.json(), fc.nat(), fc.constantFrom("", ...'"\\,:[]{}-.e0 \t\u0000\u00a0'));
  const property = fc.property(edits, ([whole, at, insert]) => {
    const cut = at % whole.length;
    // The large number keeps the text off the quick path.
    const text = `[1e300,${whole.slice(0, cut)}${insert}${whole.slice(cut + (at % 2))}]`;
    const result = anything(text, json);
    let expected;
    try {
      expected = { value: JSON.parse(text) };
    } catch {
      expect(result.value).toBeUndefined();
      return;
    }
    if (!/\d{16}|e.?\d{3}/.test(text.slice(7)) && !JSON.stringify(result).includes("repeated"))
      expect(result).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

describe("YAML", () => {
  test("anchors, merge keys and keys as written", () => {
    const { value } = anything("---\nbase: &b {x: 1, y: 2}\nuse: {y: 3, <<: *b}\n1.10: no\n---\n", yaml);
    expect(value).toEqual({ base: { x: 1, y: 2 }, use: { x: 1, y: 3 }, "1.10": "no" });
  });
  test("a cycle is refused", () => expect(anything("&a [*a]", yaml)).toEqual({ "": ["too-complex"] }));
  test("an empty file is a missing value", () => expect(anything("# nothing", yaml)).toEqual({ "": ["required"] }));
});

describe("XML", () => {
  test("attributes, CDATA, namespaces and nil", () => {
    const price = s.object({ currency: s.string(), "#text": s.number() });
    const schema = s.object({ id: s.number(), note: s.string(), price, gone: s.nullable(s.string()) });
    const text = `<o:order xmlns:o="urn:o" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" id="7">
      <o:note>a &amp; <![CDATA[<b>]]><!-- c --></o:note> <price currency="EUR"> 1.5 </price> <gone i:nil="true"/>
    </o:order>`;
    const value = { id: 7, note: "a & <b>", price: { currency: "EUR", "#text": 1.5 }, gone: null };
    expect(outcome(validateText(schema, text, xml))).toEqual({ value });
  });

  const rows = s.array(s.object({ n: s.number() }));
  test.each([
    ["<a>1</a><a>2</a>", s.array(s.number()), { value: { a: [1, 2] } }],
    ["<a>1</a>", s.array(s.number()), { value: { a: [1] } }],
    ["<a><n>1</n><n>2</n></a>", s.array(s.number()), { value: { a: [1, 2] } }],
    ["<a><n>1</n></a>", rows, { value: { a: [{ n: 1 }] } }],
    ['<a><row n="1"/></a>', rows, { value: { a: [{ n: 1 }] } }],
    ["", rows, { value: { a: [] } }],
    ["<a>1</a><a>2</a>", s.number(), { a: ["repeated"] }],
    ["", s.boolean(), { a: ["required"] }],
    ["<a/>", s.optional(s.number()), { value: {} }],
    ["<a/>", s.optional(s.union([s.number(), s.date()])), { value: {} }],
    ["<a>1</a>stray", s.number(), { "#text": ["unknown-key"] }],
  ])("%s (%#)", (content, schema, expected) => expect(read(schema, `<r>${content}</r>`, xml)).toEqual(expected));

  test("a declared encoding", () => {
    const declaring = (charset) => `<?xml version="1.0" encoding="${charset}"?><r a="é"/>`;
    for (const bytes of [Buffer.from(declaring("ISO-8859-1"), "latin1"), Buffer.from(declaring("utf-16"))]) {
      expect(read(s.string(), bytes, xml)).toEqual({ value: { a: "é" } });
    }
  });
});

describe("binary formats", () => {
  test("read what the libraries write", () => {
    const value = {
      when: new Date(1900000000123),
      bytes: Uint8Array.of(1),
      list: [1.5, -(2 ** 40), null, "é".repeat(300)],
    };
    expect(anything(toMsgpack(value), msgpack)).toEqual({ value });
    expect(anything(toCbor(value), cbor)).toEqual({ value });
    expect(anything(hex("bf 7f6161 6162ff 9f 5f4101 4102ff ff ff"), cbor)).toEqual({
      value: { ab: [Uint8Array.of(1, 2)] },
    });
  });

  test.each([
    ["msgpack", "", "malformed"],
    ["msgpack", "01 01", "malformed"],
    ["msgpack", "c1", "malformed"],
    ["msgpack", "d4 05 00", "malformed"],
    ["msgpack", "a1 ff", "undecodable"],
    ["msgpack", "dd ffffffff", "malformed"],
    ["cbor", "", "malformed"],
    ["cbor", "01 01", "malformed"],
    ["cbor", "61 ff", "malformed"],
    ["cbor", "81 ff", "malformed"],
    ["cbor", "bf 01 ff", "malformed"],
    ["cbor", "9b ffffffffffffffff", "malformed"],
    ["cbor", "d81c 81 d81d 00", "too-complex"],
  ])("%s %j is %s", (name, digits, code) => expect(anything(hex(digits), formats[name])).toEqual({ "": [code] }));
});

describe("a user's own format", () => {
  const User = protobuf
    .parse('syntax = "proto3"; message User { string name = 1; int64 id = 2; }')
    .root.lookupType("User");
  const format = {
    mediaTypes: ["application/x-protobuf"],
    decode: (bytes) => User.toObject(User.decode(bytes), { longs: String }),
  };
  const schema = s.object({ name: s.string(s.minLength(2)), id: s.bigint() });
  const message = (name) => User.encode(User.fromObject({ name, id: "9007199254740993" })).finish();

  test("Protobuf", () => {
    expect(validateText(schema, message("Zoë"), format).value).toEqual({ name: "Zoë", id: 9007199254740993n });
    expect(outcome(validateText(schema, message("Z"), format))).toEqual({ name: ["min-length"] });
    expect(rootIssue(hex("0a ff"), format)).toEqual({
      code: "malformed",
      params: { format: "application/x-protobuf" },
    });
    expect(() => stringify(schema, {}, format)).toThrow(/encode/);
  });

  test("a text format gets text", () => {
    const lines = { mediaTypes: ["text/plain"], untyped: true, decode: (text) => text.split("\n") };
    expect(validateText(s.array(s.number()), Buffer.from("\uFEFF1\n2"), lines).value).toEqual([1, 2]);
  });
});

describe("stringify", () => {
  const schema = s.object({
    text: s.string(),
    number: s.number(),
    id: s.bigint(),
    when: s.date(),
    flag: s.optional(s.boolean()),
    tags: s.set(s.string()),
    grid: s.array(s.array(s.number())),
    rows: s.array(s.object({ item: s.string() })),
    prices: s.map(s.string(), s.number()),
  });
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("", " ", "a\r\nb", " \n", "no", "1", "<&]]>", "<<"),
  );
  const number = fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.maxSafeInteger(),
      fc.integer().map((n) => n * 1.1e11),
    )
    .map((n) => n + 0);
  const few = (item) => fc.array(item, { maxLength: 2 });
  const values = fc.record({
    text,
    number,
    id: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 64n - 1n }),
    when: fc.date({ noInvalidDate: true }),
    flag: fc.boolean(),
    tags: few(text).map((list) => new Set(list)),
    grid: few(few(number)),
    rows: few(fc.record({ item: text })),
    prices: few(fc.tuple(fc.constantFrom("a", "é", "item"), number)).map((list) => new Map(list)),
  });

  test.each(Object.keys(formats))("%s reads back", (name) => {
    const property = fc.property(values, (value) => {
      const written = stringify(schema, value, formats[name]).value;
      expect(outcome(validateText(schema, written, formats[name]))).toEqual({ value });
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test.each([
    ["toml", null, "required"],
    ["msgpack", 2n ** 64n, "inexact-number"],
    ["xml", "\0", "no-control-characters"],
    ["cbor", "\ud800", "invalid"],
    ["json", Number.NaN, "invalid"],
    ["yaml", new File([], "a"), "invalid"],
  ])("what %s cannot hold is an error", (name, a, code) => {
    expect(outcome(stringify(s.unknown(), { a }, formats[name]))).toEqual({ a: [code] });
  });

  test("an undefined item is not written as null", () => {
    const schema = s.tuple([s.optional(s.number()), s.number()]);
    expect(outcome(stringify(schema, [undefined, 3], json))).toEqual({ 0: ["required"] });
  });

  test("a key cannot add markup", () => {
    expect(outcome(stringify(s.unknown(), { "a><b": 1 }, xml))).toEqual({ "a><b": ["unusable-name"] });
  });

  test("the async twins run async rules", async () => {
    const free = s.string(s.customAsync(async (name) => (name === "root" ? s.issue("taken") : undefined)));
    expect(outcome(await stringifyAsync(free, "root", json))).toEqual({ "": ["taken"] });
    expect(outcome(await stringifyAsync(free, "me", json))).toEqual({ value: '"me"' });
    expect(outcome(await validateTextAsync(free, '"root"', json))).toEqual({ "": ["taken"] });
  });
});

describe.each(Object.keys(formats))("in %s", (name) => {
  const write = (a) => stringify(s.unknown(), { a }, formats[name]).value;

  test("`convert` gets a value that has been read, and its errors land at its place", () => {
    const Halved = s.convert(s.bigint(), (big) => s.validate(s.bigint(s.min(1n)), big / 2n));
    expect(read(Halved, write(8), formats[name])).toEqual({ value: { a: 4n } });
    expect(read(Halved, write(1), formats[name])).toEqual({ a: ["min"] });
  });

  test("an adopted schema gets the types that the format lacks", () => {
    const Row = adopt(z.object({ id: z.bigint(), at: z.date(), size: z.number().max(9) }));
    const row = { id: 2n ** 60n, at: new Date("2030-03-01T10:00:00Z"), size: 3 };
    expect(read(Row, write(row), formats[name])).toEqual({ value: { a: row } });
    expect(read(Row, write({ ...row, size: 10 }), formats[name])).toEqual({ "a.size": ["max"] });
  });
});

test("a template's placeholder in YAML is a syntax error, with its line", () => {
  expect(rootIssue("a: 1\nb: {{ b }}", yaml)).toEqual({
    code: "malformed",
    params: { format: "YAML", line: 2, column: 4 },
  });
});
