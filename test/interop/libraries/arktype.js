import { fromStandard } from "saywhy/interop";
import { areOurs } from "./suite.js";

const errorsOf = (schema, input, options) => fromStandard(schema["~standard"].validate(input).issues, input, options);

const namesIn = (module, prefix) =>
  Object.entries(module).flatMap(([name, member]) =>
    typeof member === "function"
      ? prefix + name
      : typeof member === "object"
        ? namesIn(member, `${prefix}${name}.`)
        : [],
  );

const at = (value) => `{"limit":{"kind":"instant","value":"${value}T00:00:00.000Z"}}`;

/** `codes` are the library's codes of error. Its keywords are found by running them. */
export function arktype({ type, keywords }, codes) {
  const line = type({ "+": "reject", size: "'S'|'M'|'L'", quantity: "0 < number.integer <= 2200" });
  const refusals = (keyword) =>
    ["?", " aB", "e\u0301\u00e9\ufb01", "", 0.5, 2 ** 70]
      .filter((input) => typeof input === keyword.split(".")[0])
      .map((input) => errorsOf(type(keyword.replace(/\.root$/, "")), input))
      .filter((tree) => tree.errors.length);
  const names = ["string", "number"].flatMap((name) => namesIn(keywords[name], `${name}.`));
  return {
    errorsOf,
    kinds: [...codes, ...names.filter((name) => refusals(name).length)],
    isMapped: (kind) => names.includes(kind) && refusals(kind).every(areOurs),
    withoutCounterpart: `predicate notEqualLength string.regex ${["NFC", "NFD", "NFKC", "NFKD"].map((form) => `string.normalize.${form}.preformatted`).join(" ")}`,
    cases: [
      ["domain", () => type("string"), 1, 'type {"expected":"string"}'],
      ["proto", () => type("File"), 1, 'type {"expected":"file"}'],
      ["unit", () => type("'a'"), 1, 'one-of {"options":["a"]}'],
      ["required", () => type({ a: "string" }), {}, { a: ["required"] }],
      ["undeclared", () => type({ "+": "reject" }), { a: 1 }, { a: ["unknown-key"] }],
      ["union", () => type("string | number"), true, 'type {"expected":["number","string"]}'],
      ["union", () => type("string.email | ''"), "a", "email"],
      ["union", () => type("string.ip"), "a", "ip"],
      ["union", () => type("'a, b' | 'c or d' | 'e'"), 1, 'one-of {"options":["a, b","c or d","e"]}'],
      ["discriminant", () => type("boolean"), 1, 'type {"expected":"boolean"}'],
      ["intersection", () => type("number.integer > 3"), 1.5, { "": ["integer", 'exclusive-min {"min":3}'] }],
      ["notEqual", () => type("number != 3"), 3, 'not-one-of {"options":[3]}'],
      ["union", () => type("never"), 1, "prohibited"],
      ["divisor", () => type("number % 5"), 1, 'multiple-of {"step":5}'],
      ["min", () => type("number >= 2"), 1, 'min {"min":2}'],
      ["max", () => type("number < 0"), 1, "negative"],
      ["minLength", () => type("string > 2"), "a", 'min-length {"min":3}'],
      ["maxLength", () => type("string[] <= 1"), ["a", "b"], 'max-items {"max":1}'],
      ["exactLength", () => type("string == 2"), "a", 'length {"length":2}'],
      ["after", () => type("Date > d'2030-01-01'"), new Date(0), `after ${at("2030-01-01")}`],
      ["before", () => type("Date <= d'1960-01-01'"), new Date(0), `on-or-before ${at("1960-01-01")}`],
      ["pattern", () => type(/^a/), "b", 'pattern {"regex":"^a"}'],
      ["pattern", () => type("string.uuid.v4"), "b", 'uuid {"version":4}'],
      ["pattern", () => type("string.url"), "b", "url"],
    ],
    order: type({
      "+": "reject",
      name: "string >= 5",
      email: "string.email",
      "note?": "string <= 9",
      gift: "boolean",
      terms: "true",
      tags: "('S'|'M'|'L')[]",
      lines: line.array().atLeastLength(2),
      payment: type({ method: "'card'", holder: "string <= 8" }).or({ method: "'cash'" }),
    }),
  };
}
