import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import { expect, test } from "vitest";
import * as any from "../support/arbitraries.js";
import { codesIn, listed } from "../support/issues.js";

const sent = (value) => JSON.parse(JSON.stringify(value));
const client = createLocalizer({ locales: [de] });
const server = createLocalizer({ messages: { en: "taken = That is taken.\nclosed = We are closed." } }).for("en");

test("any tree round-trips, as the wire format and as itself", () => {
  fc.assert(
    fc.property(any.tree, (tree) => {
      const expected = listed(tree);
      expect(listed(s.deserialize(sent(s.serialize(tree))))).toBe(expected);
      expect(listed(s.deserialize(sent(tree)))).toBe(expected);
      expect(s.serialize(s.deserialize(sent(s.toProblem(tree, server))), server)).toEqual(s.serialize(tree, server));
    }),
    any.seeded(),
  );
});

test("what is sent fits the published JSON Schema, and a broken error does not", () => {
  const fits = new Ajv().compile(
    JSON.parse(readFileSync(new URL("../../docs/wire.schema.json", import.meta.url), "utf8")),
  );
  fc.assert(
    fc.property(any.tree, (tree) =>
      [s.serialize(tree), s.serialize(tree, server), s.toProblem(tree, server)].every((json) => fits(sent(json))),
    ),
    any.seeded(),
  );
  expect(fits({ version: 1, errors: [{ path: [-1], code: "x", params: {} }] })).toBe(false);
});

test("the wire format", () => {
  const { errors } = s.validate(s.object({ a: s.array(s.string(s.maxLength(1, { messageId: "short" }))) }), {
    a: ["", "xx"],
  });
  expect(JSON.stringify(s.serialize(errors, server))).toBe(
    '{"version":1,"errors":[{"path":["a",1],"code":"max-length","params":{"max":1},"message":"Enter no more than 1 character.","messageId":"short"}]}',
  );
});

test("an item's error is still at its index after JSON", () => {
  const { errors } = s.validate(s.array(s.string(s.minLength(1)), s.minItems(3)), ["ok", ""]);
  expect(sent(errors).items).toEqual({ 1: { errors: [{ code: "min-length", params: { min: 1 } }] } });
  expect(codesIn(s.deserialize(sent(s.serialize(errors))))).toEqual({ "": ["min-items"], 1: ["min-length"] });
});

test("a server's errors merge with the client's and are worded again", () => {
  const fromServer = s.merge(
    s.errorAt(
      ["users", 1, "email"],
      s.issue("taken"),
      s.issue("required"),
      s.issue("required", {}, { message: () => "Own." }),
    ),
    s.errorAt([], s.issue("closed")),
  );
  const german = client.for("de");
  const required = german(s.issue("required"), []);
  for (const view of [s.serialize, s.toProblem]) {
    const merged = s.merge(
      s.errorAt(["users", 1, "email"], s.issue("required")),
      s.deserialize(sent(view(fromServer, server))),
    );
    expect(s.flatten(merged, german)).toEqual({
      "": ["We are closed."],
      "users.1.email": [required, "That is taken.", required, "Own."],
    });
  }
});

test("a localized tree is read as fixed messages", () => {
  const tree = s.deserialize({ errors: [], properties: { a: { errors: ["Hello."] } } });
  expect(s.flatten(tree, client.for("de"))).toEqual({ a: ["Hello."] });
});

test("the errors of one part of a request can be picked", () => {
  const errors = ["body", "query", undefined].map((part) => ({ path: ["a"], code: `${part}`, params: {}, in: part }));
  expect(codesIn(s.deserialize({ version: 1, errors }, { in: "body" }))).toEqual({ a: ["body", "undefined"] });
  expect(s.serialize(s.deserialize({ version: 1, errors }))).toEqual({ version: 1, errors });
});

const withError = (error) => ({ version: 1, errors: [{ path: [], code: "x", params: {}, ...error }] });

const money = { kind: "money", value: "5 EUR" };

test.each([
  ["min", { min: money }],
  ["one-of", { options: [1, money] }],
  ["min", { min: { kind: "bytes", value: "5" } }],
])("%s with a param of an unknown kind, %j, shows the server's message", (code, params) => {
  const read = (more) => s.flatten(s.deserialize(withError({ code, params, ...more })), client.for("de"))[""];
  expect([read({ message: "Pay more." }), read({ detail: "Pay more." }), read()]).toEqual([
    ["Pay more."],
    ["Pay more."],
    ["Prüfen Sie diese Eingabe."],
  ]);
});

test.each([
  ['{"version":1,"errors":[]}', "the input must be parsed JSON"],
  [null, "the input must be parsed JSON"],
  [{ version: 2, errors: [] }, "version must be 1"],
  [{ version: 1, errors: [null] }, "errors[0].path must be a list"],
  [withError({ path: [1.5] }), "errors[0].path must be a list of keys and indexes"],
  [withError({ code: 1 }), "errors[0].code must be a string"],
  [withError({ params: [] }), "errors[0].params must be an object"],
  [withError({ message: {} }), "errors[0].message must be a string"],
  [withError({ params: { a: JSON.parse("[".repeat(50) + "]".repeat(50)) } }), "nested at most 32 deep"],
  [{ errors: [], items: { x: { errors: [] } } }, "each key of items must be an index"],
])("malformed input %# is refused clearly", (json, message) => {
  expect(() => s.deserialize(json)).toThrow(message);
});

test("a path may have 1,000 steps and no more, as a list or as a tree", () => {
  const deep = (steps) => s.errorAt(Array(steps).fill("a"), s.issue("required"));
  for (const send of [s.serialize, (tree) => tree]) {
    expect(s.entries(s.deserialize(send(deep(1000))))[0][0]).toHaveLength(1000);
    expect(() => s.deserialize(send(deep(1001)))).toThrow("at most 1000");
  }
});
