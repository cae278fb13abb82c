import type { Flat } from "../../engine/types";
import { demandKeys, type ObjectSchema, type Shape } from "../object";
import { carryRules, type DeriveOptions, demandObject, derived } from "./carry";

type Source = ObjectSchema<Shape, never>;

function keep<Made>(by: "pick" | "omit", schema: Source, keys: readonly string[], options?: DeriveOptions) {
  demandObject(by, schema);
  demandKeys(by, schema.shape, keys);
  const isKept = (key: string) => keys.includes(key) === (by === "pick");
  const removed = Object.keys(schema.shape).filter((key) => !isKept(key));
  return derived<Made>(
    Object.entries(schema.shape).filter(([key]) => isKept(key)),
    carryRules(by, schema.rules, removed, options),
  );
}

/** An object schema with only these fields. */
export function pick<Fields extends Shape, Context, const Key extends keyof Fields & string>(
  schema: ObjectSchema<Fields, Context>,
  keys: readonly Key[],
  options?: DeriveOptions,
): ObjectSchema<Flat<Pick<Fields, Key>>, Context> {
  return keep("pick", schema as unknown as Source, keys, options);
}

/** An object schema without these fields. */
export function omit<Fields extends Shape, Context, const Key extends keyof Fields & string>(
  schema: ObjectSchema<Fields, Context>,
  keys: readonly Key[],
  options?: DeriveOptions,
): ObjectSchema<Flat<Omit<Fields, Key>>, Context> {
  return keep("omit", schema as unknown as Source, keys, options);
}
