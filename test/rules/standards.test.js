import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as s from "saywhy";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/fingerprint.js";

// The JSON Schema Test Suite, by its contributors (MIT). It is not part of this project.
// The variable names a folder with its files for draft 2020-12, such as `tests/draft2020-12` of a clone.
const suite = process.env.JSON_SCHEMA_TEST_SUITE ?? join(root, "../shared/data/json-schema-test-suite");
const present = existsSync(suite);
if (!present) console.warn("Skipping the JSON Schema Test Suite: set JSON_SCHEMA_TEST_SUITE to its folder.");

const fileOf = (name) => readdirSync(suite, { recursive: true }).find((file) => basename(file) === `${name}.json`);
const casesOf = (name) =>
  JSON.parse(readFileSync(join(suite, fileOf(name)), "utf8")).flatMap(({ schema, description, tests }) =>
    tests.map((each) => ({ ...each, schema, name: `${description}: ${each.description}` })),
  );

const FORMATS = {
  date: s.isoDate(),
  "date-time": s.isoDateTime(),
  duration: s.isoDuration(),
  email: s.email({ standard: "rfc5321" }),
  hostname: s.hostname(),
  ipv4: s.ipv4(),
  ipv6: s.ipv6(),
  time: s.isoTime(),
  uri: s.uri(),
  uuid: s.uuid(),
};

const anything = s.nullable(s.unknown());
const points = { unit: "code-points" };
const on = {
  string: (rule) => s.string(rule),
  number: (rule) => s.number(rule),
  array: (...rules) => s.array(anything, ...rules),
  object: (rule) => s.record(s.string(), anything, rule),
  any: (rule) => s.nullable(s.unknown(), rule),
};
const KEYWORDS = {
  const: ["any", s.equals],
  enum: [
    "any",
    (options) => s.custom((value) => (s.is(on.any(s.notOneOf(options)), value) ? s.issue("one-of") : undefined)),
  ],
  exclusiveMaximum: ["number", s.exclusiveMax],
  exclusiveMinimum: ["number", s.exclusiveMin],
  maximum: ["number", s.max],
  minimum: ["number", s.min],
  multipleOf: ["number", s.multipleOf],
  maxLength: ["string", (max) => s.maxLength(max, points)],
  minLength: ["string", (min) => s.minLength(min, points)],
  pattern: ["string", (source) => s.pattern(new RegExp(source, "u"))],
  maxItems: ["array", s.maxItems],
  minItems: ["array", s.minItems],
  uniqueItems: ["array", (wanted) => (wanted ? s.unique() : s.bail())],
  maxProperties: ["object", s.maxProperties],
  minProperties: ["object", s.minProperties],
};
const typeOf = (data) => (Array.isArray(data) ? "array" : data === null ? "null" : typeof data);

describe.runIf(present)("the JSON Schema Test Suite", () => {
  test("formats: every string case, but for what punycode decodes to", () => {
    const cases = Object.entries(FORMATS).flatMap(([format, rule]) =>
      casesOf(format)
        .filter(({ data }) => typeof data === "string")
        .map((each) => ({ ...each, format, right: s.is(s.string(rule), each.data) === each.valid })),
    );
    const wrong = cases.filter(({ right }) => !right);
    expect(wrong.filter(({ format, data }) => !(format === "hostname" && /xn--/i.test(data)))).toEqual([]);
    expect(cases.length).toBeGreaterThanOrEqual(401);
    expect(cases.length - wrong.length).toBeGreaterThanOrEqual(375);
    console.info(`JSON Schema Test Suite: ${cases.length - wrong.length} of ${cases.length} format cases`);
  });

  test.each(Object.keys(KEYWORDS))("%s", (keyword) => {
    const [type, rule] = KEYWORDS[keyword];
    // A case with `items: false` is refused by that keyword, and one with `properties` tests those.
    const cases = casesOf(keyword).filter(
      ({ schema, data }) =>
        keyword in schema &&
        (type === "any" || type === typeOf(data)) &&
        !(schema.items === false && data.length > schema.prefixItems.length),
    );
    expect(cases.length).toBeGreaterThan(1);
    for (const { schema, data, valid, name } of cases) {
      const given = schema[keyword];
      expect(s.is(on[type](rule(given)), data), name).toBe(valid);
      if (keyword === "enum" && given.length && given.every((option) => Object(option) !== option))
        expect(s.is(s.oneOf(given), data), name).toBe(valid);
    }
  });
});
