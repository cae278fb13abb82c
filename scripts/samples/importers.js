// Runs that give what only another validator's errors can.
import { Ajv } from "ajv";
import { validate } from "saywhy";
import { adopt, fromAjv, fromZod } from "saywhy/interop";
import { z } from "zod";

const zod = (schema) => fromZod(schema.safeParse("?").error, schema);

function ajv(schema, input) {
  const check = new Ajv({ allErrors: true, verbose: true, strict: false }).compile(schema);
  check(input);
  return fromAjv(check.errors);
}

export const ofImporters = () => [
  validate(adopt(z.url({ hostname: /^shop\.example\.org$/ })), "?").errors,
  zod(z.iso.datetime({ precision: 3 })),
  zod(z.iso.time({ precision: 0 })),
  ajv({ not: { required: ["a", "b"] } }, { a: 1, b: 1 }),
  ajv({ not: { required: ["a", "b", "c"] } }, { a: 1, b: 1, c: 1 }),
];
