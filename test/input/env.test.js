import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { json, validateEnv, validateEnvAsync, validateText } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { expect, test } from "vitest";
import * as z from "zod";
import { outcome } from "./outcome.js";

const env = (shape, variables, options) => outcome(validateEnv(s.object(shape), variables, options));
const whole = s.number(s.integer());

test.each([
  ["boolean", s.boolean()],
  ["literal", s.literal(false)],
  ["string", s.string()],
  ["number", s.number()],
  ["list", s.array(s.string())],
  ["union", s.union([s.boolean(), s.number()])],
])("an unset or empty %s is absent", (_, A) => {
  for (const variables of [{}, { A: "" }, { A: undefined }]) {
    expect(env({ A }, variables)).toEqual({ A: ["required"] });
    expect(env({ A: s.optional(A), B: s.nullable(A) }, variables)).toEqual({ value: { B: null } });
  }
});

test.each([
  [s.optional(s.boolean(), true), "", true],
  [s.optional(s.boolean(), true), "off", false],
  [whole, " 8080 ", 8080],
  [s.string(), " a,b\r\n", " a,b\r\n"],
  [s.optional(s.string()), " ", " "],
  [s.array(s.string()), "a.org, b.org,", ["a.org", "b.org"]],
  [s.array(whole), "201,202", [201, 202]],
  [s.set(s.oneOf([1, 2])), "2,1,2", new Set([2, 1])],
  [s.tuple([s.optional(whole), s.boolean()]), ",yes", [undefined, true]],
  [s.union([whole, s.array(whole)]), "1,2", [1, 2]],
  [s.date(), "2030-03-04", new Date("2030-03-04")],
  [s.convert(s.string(), (text) => validateText(s.object({ a: whole }), text, json)), '{"a":1}', { a: 1 }],
  [whole, 5, 5],
])("a variable is read as its schema asks (%#)", (A, text, expected) => {
  expect(env({ A }, { A: text })).toEqual({ value: { A: expected } });
  expect(validateEnv(compile(s.object({ A })), { A: text }).value).toEqual({ A: expected });
});

test("what cannot be read is an error at its variable", () => {
  const shape = { TLS: s.boolean(), MAX: whole, PORTS: s.array(whole) };
  expect(env(shape, { TLS: " ", MAX: "12.000", PORTS: "80,x" })).toEqual({
    TLS: ["type"],
    MAX: ["number-format"],
    "PORTS.1": ["type"],
  });
});

test("other variables are ignored, whatever the schema says of unknown keys", () => {
  const variables = { A: "1", B: "2", "B.c": "3", "ProgramFiles(x86)": "C:", ["__proto__"]: "x" };
  for (const mode of ["reject", "keep"]) {
    expect(validateEnv(s.object({ A: whole }, s.unknownKeys(mode)), variables).value).toEqual({ A: 1 });
  }
  expect(validateEnv(s.object({ PATH: s.string() }), process.env).value).toEqual({ PATH: process.env.PATH });
  expect(env({ constructor: s.optional(s.string()) }, {})).toEqual({ value: {} });
  const Store = s.variant("STORE", [
    s.object({ STORE: s.literal("disk"), DIR: s.string() }),
    s.object({ STORE: s.literal("s3"), BUCKET: s.string() }),
  ]);
  expect(validateEnv(Store, { STORE: "s3", BUCKET: "b", DIR: "/" }).value).toEqual({ STORE: "s3", BUCKET: "b" });
});

test("a name with dots fills a group", () => {
  expect(env({ db: s.object({ port: whole }) }, { "db.port": "5" })).toEqual({ value: { db: { port: 5 } } });
});

test("an adopted schema is read too", () => {
  const Env = adopt(z.strictObject({ PORT: z.int(), TLS: z.boolean(), HOSTS: z.array(z.string()) }));
  expect(validateEnv(Env, { PORT: "80", TLS: "no", HOSTS: "a,b", HOME: "/" }).value).toEqual({
    PORT: 80,
    TLS: false,
    HOSTS: ["a", "b"],
  });
  expect(outcome(validateEnv(Env, { PORT: "80", HOSTS: "a" }))).toEqual({ TLS: ["required"] });
});

test("async rules run under the async twin", async () => {
  const Env = s.object({ PORT: s.number(s.customAsync(async (port) => (port < 1024 ? s.issue("low") : undefined))) });
  expect(outcome(await validateEnvAsync(Env, { PORT: "80" }))).toEqual({ PORT: ["low"] });
  expect(() => validateEnv(Env, { PORT: "80" })).toThrow(/async/);
});

test("the variables must be given", () => {
  expect(() => validateEnv(s.object({}))).toThrow(/process\.env/);
});
