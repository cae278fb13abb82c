import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import * as s from "saywhy";
import { expect, test } from "vitest";
import { reachable } from "../../src/engine/reachable";
import { holdsSecretAt } from "../../src/schema/secrets";
import { seeded } from "../support/arbitraries.js";
import { listed } from "../support/issues.js";
import { ASYNC, SYNC, schemaAndInputs, WHEN_VALID } from "../support/schemas.js";

const sample = fc.sample(schemaAndInputs, seeded(500));
const errorsOf = ({ errors }) => (errors ? s.entries(errors) : []);

test("the generator makes every kind of schema and every sort of rule", () => {
  const schemas = sample.flatMap(({ build }) => [...reachable(build(SYNC))]);
  const found = (values) => [...new Set(values)].map(String).sort().join(" ");
  expect(found(schemas.map(({ kind, canFail }) => (canFail ? "convert" : kind)))).toBe(
    "array bigint boolean checked convert date file instance lazy literal map nullable number object one-of " +
      "optional record set string transform tuple union unknown variant",
  );
  expect(found(schemas.flatMap(({ rules }) => rules.map(({ role }) => role)))).toBe(
    "bail check clean custom secret trim undefined unknown-keys wording",
  );
});

test("async rules and conversions give what the same ones give when they are sync", async () => {
  for (const [index, { build, inputs }] of sample.entries()) {
    const [sync, async] = [build(WHEN_VALID), build(ASYNC)];
    const options = { includeValues: index % 2 === 0 };
    for (const input of inputs) {
      const [expected, found] = [s.validate(sync, input, options), await s.validateAsync(async, input, options)];
      deepStrictEqual(found, expected);
      if (!found.ok) expect(listed(found.errors)).toBe(listed(expected.errors));
    }
  }
});

test("what unions remember changes no result", () => {
  // Options that are each run by a call of their own can share nothing.
  const alone = (option) => s.convert(s.unknown(), (input) => s.validate(option, input));
  const unions = sample.flatMap(({ build, inputs }) => {
    const schema = build({ ...SYNC, custom: (check) => s.custom((value) => check(value, { path: [] })) });
    return schema.kind === "union" ? [{ schema: s.union(schema.options), inputs }] : [];
  });
  let compared = 0;
  for (const { schema, inputs } of unions) {
    for (const input of inputs.filter((each) => each != null)) {
      const results = schema.options.map((option) => s.validate(alone(option), input));
      const found = s.validate(schema, input);
      const fitting = results.find(({ ok }) => ok);
      if (fitting) deepStrictEqual(found, fitting);
      else expect(found.ok).toBe(false);
      compared += fitting ? 1 : 0;
    }
  }
  expect(compared).toBeGreaterThan(50);
});

test("a second call gives the same, whatever the first did to its values", () => {
  for (const { build, inputs } of sample) {
    const schema = build(SYNC);
    for (const input of [undefined, ...inputs]) {
      const first = structuredClone(errorsOf(s.validate(schema, input)));
      s.validate(schema, input);
      deepStrictEqual(errorsOf(s.validate(schema, input)), first);
    }
  }
});

test("maxErrors is never passed, and is reached before work stops", () => {
  for (const [index, { build, inputs }] of sample.entries()) {
    const [schema, maxErrors] = [build(SYNC), 1 + (index % 4)];
    for (const input of inputs) {
      const found = errorsOf(s.validate(schema, input, { maxErrors }));
      const others = found.filter(([, { code }]) => code !== "too-many-errors");
      if (others.length < found.length) expect(others).toHaveLength(maxErrors);
      else expect(others.length).toBeLessThanOrEqual(maxErrors);
      expect(found.length === 0).toBe(s.validate(schema, input).ok);
    }
  }
});

test("includeValues gives no value at a secret place", () => {
  let secrets = 0;
  for (const { build, inputs } of sample) {
    const schema = build(SYNC);
    for (const input of inputs) {
      for (const [path, { code, params }] of errorsOf(s.validate(schema, input, { includeValues: true }))) {
        if (!holdsSecretAt(schema, path) || code === "prohibited-unless") continue;
        expect(params).not.toHaveProperty("value");
        secrets++;
      }
    }
  }
  expect(secrets).toBeGreaterThan(200);
});
