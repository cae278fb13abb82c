import * as s from "saywhy";
import { expect, test } from "vitest";
import { families } from "../../scripts/catalogue.js";

const text = s.string();
const nothing = () => {};

test.each([
  [() => s.password({}), "classes to require"],
  [() => s.password({ symbol: false }), "classes to require"],
  [() => s.password({ message: "Text." }), "classes to require"],
  [() => s.password({ digit: true, symbols: true }), "classes to require"],
  [() => s.password("Text."), "classes to require"],
  [() => s.password({ digit: "Text." }), "{ message }"],
  [() => s.custom(nothing, "Text."), "custom needs options"],
  [() => s.customAsync(nothing, "Text."), "{ message }"],
  [() => s.fields(["a"], nothing, "Text."), "{ message }"],
  [() => s.fields("a", nothing), "a list"],
  [() => s.defineRule("mine", {}, nothing, "Text."), "{ message }"],
  [() => s.wording("Text."), "{ required: { message } }"],
  [() => s.wording({ required: "Text." }), "{ required: { message } }"],
  [() => s.minLength(3, () => "Text."), "{ message }"],
  [() => s.notOneOf("admin"), "a list"],
  [() => s.unknownKeys("passthrough"), '"reject", "strip" or "keep"'],
  [() => s.email({ standard: "rfc5322" }), 'no standard "rfc5322"'],
  [() => s.minLength(1, { unit: "chars" }), 'no unit "chars"'],
  [() => s.object({ a: text }, s.same("a", "b")), 'same names "b", which is not a field'],
  [() => s.object({ a: text }, s.lessThan("b", "a")), 'names "b"'],
  [() => s.object({ a: text }, s.requiredWith("a", ["toString"])), 'names "toString"'],
  [() => s.extend(s.object({ a: text }), {}, s.fields(["a", "b"], nothing)), 'names "b"'],
  [() => s.array(s.object({ a: text }), s.unique("b")), 'unique names "b"'],
  [() => s.set(text, s.unique("Text.")), 'unique names "Text."'],
  [() => s.array(text, s.minLength(2)), 'the rule "min-length" does not fit array()'],
  [() => s.array(text, s.trim()), "does not fit"],
  [() => s.array(text, "Text."), "expected a rule"],
])("%s throws", (make, problem) => {
  expect(make).toThrow(problem);
});

test("each container takes the rules of its kind, and no others", () => {
  const lists = ["Any value", "Lists, sets and maps"];
  const keyed = ["Any value", "Records and objects", "Across fields"];
  const containers = [
    [(rule) => s.array(text, rule), lists],
    [(rule) => s.tuple([text], rule), lists],
    [(rule) => s.set(text, rule), lists],
    [(rule) => s.map(text, text, rule), lists, ["includes", "unique"]],
    [(rule) => s.record(text, text, rule), keyed],
    [(rule) => s.object({ a: text, b: text, c: text }, rule), keyed],
  ];
  for (const [make, titles, except = []] of containers) {
    for (const { title, rules } of families) {
      for (const { name, schema } of rules) {
        const attempt = expect(() => make(schema().rules[0]), `${name} in ${make}`);
        if (titles.includes(title) && !["accepted", "declined", ...except].includes(name)) attempt.not.toThrow();
        else attempt.toThrow("does not fit");
      }
    }
  }
});
