import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { fromAjv } from "saywhy/interop";
import { expect, test } from "vitest";
import { seeded } from "../support/arbitraries.js";
import { brief } from "./support.js";

const NULL = { type: "null" };
const tagged = (kind, key, schema) => ({
  type: "object",
  required: ["kind", key],
  properties: { kind: { const: kind }, [key]: schema },
});
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

const { schema: schemas } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom({ type: "string" }, { type: "number", minimum: 2 }, { type: "boolean" }),
    tie("schema").map((items) => ({ type: "array", items })),
    tie("schema").map((inner) => ({ anyOf: [inner, NULL] })),
    tie("schema").map((inner) => ({ anyOf: [NULL, inner] })),
    tie("pair").map(([x, y]) => ({ type: "object", properties: { x, y } })),
    tie("pair").map(([x, y]) => ({ oneOf: [tagged("a", "x", x), tagged("b", "y", y)] })),
  ),
  pair: fc.tuple(tie("schema"), tie("schema")),
}));

/** Input that mostly fits, so that its faults lie at any depth. */
function nearly(schema) {
  const { anyOf, oneOf = anyOf, items, properties, type } = schema;
  let fitting = fc.constant(schema.const ?? { string: "s", number: 3, boolean: true, null: null }[type]);
  if (oneOf) fitting = fc.oneof(...oneOf.map(nearly));
  if (items) fitting = fc.array(nearly(items), { maxLength: 2 });
  if (properties) fitting = fc.record(mapValues(properties, nearly), { requiredKeys: [], noNullPrototype: true });
  return fc.oneof({ arbitrary: fitting, weight: 7 }, fc.constantFrom(1, "q", true, {}, []));
}

/** The same schema, with the parts that `coins` pick moved into definitions. */
function withRefs(root, coins) {
  const $defs = {};
  let count = 0;
  const inside = ({ ...schema }) => {
    for (const key of ["anyOf", "oneOf"]) if (schema[key]) schema[key] = schema[key].map(moved);
    if (schema.items) schema.items = moved(schema.items);
    if (schema.properties) schema.properties = mapValues(schema.properties, moved);
    return schema;
  };
  function moved(schema) {
    const made = inside(schema);
    if (schema.const || schema === NULL || !coins[count++ % coins.length]) return made;
    $defs[`d${count}`] = made;
    return { $ref: `#/$defs/d${count}` };
  }
  return { ...inside(root), $defs };
}

test("references can make a union's error vaguer, but add no wrong one", () => {
  const ajv = new Ajv2020({ allErrors: true, strict: false });
  const read = (check, input) => (check(input) ? {} : brief(fromAjv(check.errors, input)));
  let [failures, vague] = [0, 0];
  const holds = (schema, coins) => {
    const [plain, referring] = [ajv.compile(schema), ajv.compile(withRefs(schema, coins))];
    for (const input of fc.sample(nearly(schema), seeded(20))) {
      const [wanted, found] = [read(plain, input), read(referring, input)];
      const unclear = Object.keys(found).filter((name) => `${found[name]}` === "invalid");
      if (unclear.length === 0) expect(found).toEqual(wanted);
      for (const name of Object.keys(found)) if (!unclear.includes(name)) expect(found[name]).toEqual(wanted[name]);
      failures += Number(Object.keys(wanted).length > 0);
      vague += Number(unclear.length > 0);
    }
  };
  fc.assert(fc.property(schemas, fc.array(fc.boolean(), { minLength: 7 }), holds), seeded(120));
  expect(vague / failures).toBeLessThan(0.15);
});
