import fc from "fast-check";
import * as s from "saywhy";
import { stringify as toToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { diagnosed, formats } from "./support.js";

// A document is written with a marker for one value. Where the marker is tells what the range must be.

const MARKER = 987654321;
const TEXTS = ["a", "x y", "日本語", "😀é", "a: b # c", 'say "hi"', "it's", "<&>", "two\nlines\n", "[1, {2}]", "a=b\t"];
const names = fc.constantFrom("a", "b", "name", "größe", "a-b", "A_1", "item2");
const keys = fc.oneof(names, fc.constantFrom("a.b", "x y", "0", "😀", '"', "__proto__"));
const leaf = fc.oneof(fc.constantFrom(...TEXTS), fc.integer({ min: -99, max: 99 }), fc.boolean());

function documents(key, hasListsOfLists) {
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, leaf, tie("record"), tie("list")),
    record: fc
      .uniqueArray(fc.tuple(key, tie("value")), { minLength: 1, maxLength: 4, selector: ([name]) => name })
      .map(Object.fromEntries),
    list: fc.array(hasListsOfLists ? tie("value") : fc.oneof({ maxDepth: 3 }, leaf, tie("record")), {
      minLength: 1,
      maxLength: 3,
    }),
  }));
  return record;
}

const isLeaf = (value) => typeof value !== "object";
const membersOf = (value) => (Array.isArray(value) ? [...value.entries()] : Object.entries(value));
const pathsIn = (value) =>
  isLeaf(value) ? [[]] : membersOf(value).flatMap(([step, inner]) => pathsIn(inner).map((path) => [step, ...path]));

function marked(value, [step, ...rest]) {
  if (step === undefined) return MARKER;
  const members = membersOf(value).map(([key, inner]) => [key, key === step ? marked(inner, rest) : inner]);
  return Array.isArray(value) ? members.map(([, inner]) => inner) : Object.fromEntries(members);
}

const LEAVES = { string: s.string(), number: s.number(), boolean: s.boolean() };

function schemaOf(value) {
  if (isLeaf(value)) return value === MARKER ? s.number(s.min(MARKER)) : LEAVES[typeof value];
  if (Array.isArray(value)) return s.tuple(value.map(schemaOf));
  return s.object(Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, schemaOf(inner)])));
}

const escaped = (value) => `${value}`.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function element(name, value, style) {
  const gap = style & 1 ? "\n  <!-- <a> -->" : "";
  if (Array.isArray(value)) {
    const items = (tag) => value.map((item) => element(tag, item, style)).join(gap);
    return style & 2 ? `<${name}>${items("item")}</${name}>` : items(name);
  }
  if (isLeaf(value)) return `<${name}>${escaped(value)}</${name} >`;
  const isAttribute = ([, inner]) => style & 4 && isLeaf(inner);
  const attributes = Object.entries(value).filter(isAttribute);
  const children = Object.entries(value).filter((entry) => !isAttribute(entry));
  const tag = [name, ...attributes.map(([key, inner]) => `${key} = "${escaped(inner)}"`)].join(" ");
  return `<${tag}>${children.map(([key, inner]) => gap + element(key, inner, style)).join("")}</${name}>`;
}

const inlineToml = (value) =>
  isLeaf(value)
    ? JSON.stringify(value)
    : Array.isArray(value)
      ? `[ ${value.map(inlineToml).join(", ")} ]`
      : `{ ${dottedToml(value).join(", ")} }`;
const dottedToml = (record, prefix = "") =>
  Object.entries(record).flatMap(([key, value]) =>
    isLeaf(value) || Array.isArray(value)
      ? `${prefix}${JSON.stringify(key)} = ${inlineToml(value)}`
      : dottedToml(value, `${prefix}${JSON.stringify(key)} . `),
  );

const WRITERS = {
  json: (value, style) => JSON.stringify(value, null, ["", " ", "\t", "    "][style % 4]),
  yaml: (value, style) =>
    `# note\n${toYaml(value, { collectionStyle: style & 1 ? "flow" : "block", indent: style & 2 ? 4 : 2, indentSeq: !(style & 4) })}`,
  toml: (value, style) => (style & 1 ? dottedToml(value).join(" # note\n") : toToml(value)),
  xml: (value, style) => `<?xml version="1.0"?>\n${element("root", value, style)}`,
};
const SPOILT = { json: ['"😀 x"', "-1.5e2", "[1, 2]"], yaml: ["'😀 x'", "two words", "{ a: 1 }"], xml: ["😀 x", "12"] };
SPOILT.toml = ['"""😀 x"""', "1_000", "{ a = 1 }"];

const ENCODINGS = [
  (text) => text,
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
];

test.each(Object.keys(formats))("in %s the range is exactly the value that was spoilt", (name) => {
  const choices = [fc.nat(), fc.nat(7), fc.constantFrom(...SPOILT[name]), fc.constantFrom("\n", "\r\n", "\r")];
  const document = name === "xml" ? documents(names, false) : documents(keys, true);
  const property = (value, encode, pick, style, spoilt, lineEnd) => {
    const paths = pathsIn(value);
    const path = paths[pick % paths.length];
    const valid = marked(value, path);
    const text = WRITERS[name](valid, style).replaceAll("\n", lineEnd);
    const schema = schemaOf(valid);
    expect(diagnosed(schema, encode(text), formats[name])).toEqual([]);

    const before = text.slice(0, text.indexOf(MARKER)).split(lineEnd);
    const start = { line: before.length, column: before.at(-1).length + 1 };
    expect(diagnosed(schema, encode(text.replace(MARKER, spoilt)), formats[name])).toMatchObject([
      { path, start, end: { line: start.line, column: start.column + spoilt.length } },
    ]);
  };
  fc.assert(fc.property(document, fc.constantFrom(...ENCODINGS), ...choices, property), { seed: 15, numRuns: 200 });
});
