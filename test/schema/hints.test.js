import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { expect, test } from "vitest";
import { requiredIssue } from "../../src/schema/control";

const size = s.oneOf(["s", "m"]);

function hintsFor(field, input) {
  const schema = s.object({ field });
  const [plain, compiled] = [schema, compile(schema)].map((each) => s.at(s.validate(each, input).errors, "field"));
  expect(compiled).toEqual(plain);
  return plain[0].hints;
}

test.each([
  ["choice", size],
  ["choice", s.literal("a")],
  ["choice", s.union([s.literal(1), s.lazy(() => size)])],
  ["choice", s.checked(s.transform(size, String), "Size")],
  ["choices", s.array(size)],
  ["choices", s.set(s.lazy(() => size))],
  ["file", s.file()],
  ["files", s.array(s.file())],
  ["date", s.date()],
  ["date", s.string(s.isoDate())],
  ["date", s.union([s.date(), s.string(s.isoDateTime())])],
  ["time", s.string(s.timeOfDay())],
  ["list", s.array(s.string())],
  ["list", s.tuple([size])],
  ["checkbox", s.boolean(s.accepted())],
  ["checkbox", s.literal(true)],
  ["yes-no", s.boolean()],
  ["yes-no", s.oneOf([true, false])],
  [undefined, s.string()],
  [undefined, s.object({})],
  [undefined, s.union([size, s.number()])],
])("an absent field has the control %s (%#)", (control, field) => {
  expect(hintsFor(field, {})).toEqual(control && { control });
  expect(requiredIssue(field)).toEqual(s.validate(field, undefined).errors.errors[0]);
});

test("a variant's tag is a choice", () => {
  const schema = s.variant("by", [s.object({ by: s.literal("card") })]);
  expect(s.at(s.validate(schema, {}).errors, "by")[0].hints).toEqual({ control: "choice" });
});

test("null in an optional field says so, and keeps its wording", () => {
  expect(hintsFor(s.optional(s.string()), { field: null })).toEqual({ optional: true });
  expect(hintsFor(s.optional(s.union([size]), "s"), { field: null })).toEqual({ control: "choice", optional: true });
  expect(hintsFor(s.string(), { field: null })).toBeUndefined();
  const worded = s.optional(s.string(s.wording({ required: { message: () => "Own." } })));
  expect(s.formatText(s.validate(worded, null).errors)).toBe("Own.");
});

test("hints are made safe, and travel on the wire and through Standard Schema", () => {
  const made = s.issue("min", { min: 1 }, { hints: { big: 1n, none: undefined } });
  expect(made.hints).toEqual({ big: { kind: "bigint", value: "1" } });
  expect(s.issue("min", {}, { hints: { none: undefined } })).not.toHaveProperty("hints");
  const tree = s.errorAt("a", made);
  for (const sent of [tree, s.serialize(tree), s.toProblem(tree, () => "")]) {
    expect(s.at(s.deserialize(JSON.parse(JSON.stringify(sent))), "a")[0].hints).toEqual(made.hints);
  }
  expect(size["~standard"].validate(undefined).issues[0].hints).toEqual({ control: "choice" });
});

test("hints that this release cannot read are left out, and the rest of the error is kept", () => {
  const read = (hints) =>
    s.deserialize({ version: 1, errors: [{ path: [], code: "min", message: "M", hints }] }).errors[0];
  for (const hints of [{ later: { kind: "colour", value: "red" } }, "text", ["a"]]) {
    expect(read(hints)).toEqual({ code: "min", params: {}, fallbackMessage: "M" });
  }
});
