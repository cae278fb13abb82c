// Errors that once came out wrong. Those of Zod 3, and of Zod before 4.4, are in libraries/.
import { type } from "arktype";
import * as s from "saywhy";
import { adopt, fromAjv } from "saywhy/interop";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";
import { ajvErrors, brief, localizer, viaAjv, viaValibot, viaZod } from "./support.js";

const said = (tree) => s.flatten(tree, localizer.for("en"));
const adopted = (schema, input) => s.validate(adopt(schema), input).errors;

test("a missing File is asked for as one", () => {
  for (const read of [viaZod, adopted])
    expect(said(read(z.object({ photo: z.instanceof(File) }), {}))).toEqual({ photo: ["Choose a file."] });
});

test.each([
  ["a precision", z.iso.datetime({ precision: 3 })],
  ["whole minutes", z.iso.datetime({ precision: -1 })],
  ["https only", z.url({ protocol: /^https$/ })],
  ["ftp only", z.url({ protocol: /^ftp$/ })],
  ["one host", z.url({ hostname: /^shop\.test$/ })],
])("the example for %s passes", (_, schema) => {
  const examples = (tree) => said(tree)[""][0].match(/\d{4}-\S+Z|\w+:\/\/\S*\w/g) ?? [];
  const shown = examples(adopted(schema, "?"));
  expect(shown.filter((example) => !schema.safeParse(example).success)).toEqual([]);
  expect(said(adopted(schema, "?"))[""]).toEqual([expect.stringMatching(/2030|https|ftp/)]);
});

test("an author's message that names the submitted number is kept", () => {
  const message = "Must be greater than 0";
  const valibot = v.pipe(
    v.number(),
    v.check((n) => n > 0, message),
  );
  const ark = type("number").narrow((n, context) => n > 0 || context.reject({ message }));
  for (const tree of [viaValibot(valibot, 0), adopted(valibot, 0), adopted(ark, 0)])
    expect(said(tree)).toEqual({ "": [message] });
});

const [mail, phone] = [{ required: ["mail"] }, { required: ["phone"] }];

test.each([
  [{ anyOf: [mail, phone] }, {}, "mail", /Telefonnummer/],
  [{ oneOf: [mail, phone] }, { mail: "a", phone: "b" }, "phone", /Mail/],
  [{ not: { required: ["mail", "phone"] } }, { mail: "a", phone: "b" }, "phone", /Mail/],
])("Ajv's %j is on one field and names the other", (schema, input, field, other) => {
  const tree = fromAjv(ajvErrors(schema, input, { verbose: true }), input);
  expect(s.flatten(tree, localizer.for("de"))).toEqual({ [field]: [expect.stringMatching(other)] });
});

test("Ajv's const is a choice, though another field has its value", () => {
  const tree = viaAjv({ properties: { billing: { const: "DE" } } }, { billing: "FR", shipping: "DE" });
  expect(brief(tree)).toEqual({ billing: ['one-of {"options":["DE"]}'] });
});

test.each([
  ["not", { not: { required: ["x", "y"] } }, "y"],
  ["anyOf", { anyOf: [{ required: ["a"] }, { required: ["b"] }] }, "a"],
])("Ajv's %s is not lost beside a oneOf that fits twice", (_, beside, field) => {
  const input = { mail: 1, phone: 1, x: 1, y: 1 };
  const tree = fromAjv(ajvErrors({ ...beside, oneOf: [mail, phone] }, input, { verbose: true }), input);
  expect(Object.keys(brief(tree))).toEqual([field, "phone"]);
});

test("an option for empty text is not the one that was meant", () => {
  const Nickname = z.string().length(0).or(z.string().min(4));
  expect(brief(viaZod(Nickname, "a"))).toEqual({ "": ['min-length {"min":4}'] });
});
