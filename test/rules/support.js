import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { expect } from "vitest";

const later = s.customAsync(async () => {});

/** The `[path, issue]` pairs of a value, which must be the same plain, compiled and async. */
export async function issuesOf(schema, input, options) {
  const plain = s.object({ field: schema });
  const waiting = s.object({ field: schema, other: s.optional(s.number(later), 0) });
  const [first, ...others] = [
    s.validate(plain, { field: input }, options),
    s.validate(compile(plain), { field: input }, options),
    await s.validateAsync(waiting, { field: input }, options),
  ].map(({ errors }) => (errors ? s.entries(errors).map(([path, issue]) => [path.slice(1).join("."), issue]) : []));
  for (const other of others) expect(other).toEqual(first);
  return first;
}

export const passes = async (...given) => (await issuesOf(...given)).length === 0;
