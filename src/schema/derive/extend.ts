import type { Fitting, Flat, InferContext, RuleArguments } from "../../engine/types";
import { getOwn } from "../../errors/own";
import type { KnownSchema } from "../inspect";
import type { ObjectOutput, ObjectSchema, Shape } from "../object";
import { carryRules, demandObject, derived } from "./carry";

/** The kinds whose type does not depend on their parts. */
const FIXED_TYPES: readonly string[] = [
  "string",
  "number",
  "bigint",
  "boolean",
  "date",
  "file",
] satisfies KnownSchema["kind"][];

type Extended<Fields extends Shape, More extends Shape> = Flat<Omit<Fields, keyof More> & More>;

/** An object schema with more fields and rules. A field of the same name is replaced. */
export function extend<
  Fields extends Shape,
  Context,
  More extends Shape,
  Rules extends Fitting<ObjectOutput<Extended<Fields, More>>> = [],
>(
  schema: ObjectSchema<Fields, Context>,
  shape: More,
  ...rules: RuleArguments<ObjectOutput<Extended<Fields, More>>, Rules>
): ObjectSchema<Extended<Fields, More>, Context & InferContext<More[keyof More] | Rules[number]>> {
  demandObject("extend", schema);
  // A scalar with other rules still has the type that the object's rules were written for.
  const retyped = Object.keys(shape).filter((key) => {
    const before = getOwn(schema.shape, key);
    return before && !(before.kind === shape[key]!.kind && FIXED_TYPES.includes(before.kind));
  });
  const kept = carryRules("extend", schema.rules, retyped);
  return derived([...Object.entries(schema.shape), ...Object.entries(shape)], [...kept, ...rules]);
}
