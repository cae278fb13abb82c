import type { AnyRule, AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { getOwn } from "../../errors/own";
import type { ObjectSchema, Shape } from "../object";
import { type OptionalSchema, optional } from "../wrappers";
import { carryRules, type DeriveOptions, demandObject, derived } from "./carry";

type Loosened<Field extends AnySchema> = Field extends { kind: "optional"; wrapped: infer Wrapped extends AnySchema }
  ? OptionalSchema<Wrapped>
  : OptionalSchema<Field>;

type Values = Record<string, unknown>;

/** The rule, run on a view of the object, and not at all where that is false. */
function seeing(rule: AnyRule, view: (values: Values) => Values | false, changes?: Partial<AnyRule>): AnyRule {
  return {
    ...rule,
    ...changes,
    step(values: Values, state) {
      const seen = view(values);
      if (seen) rule.step!(seen as never, state);
      return values;
    },
  };
}

/** A rule across fields as it holds for a PATCH, where an absent field is unchanged and not empty. */
function forPatch(rule: AnyRule, keys: readonly string[], madeOptional: readonly string[]): AnyRule {
  const others = keys.slice(1);
  const isSent = (values: Values) => (key: string) => getOwn(values, key) !== undefined;
  const ifOthersSent = (values: Values) => others.every(isSent(values)) && values;
  const loosened = { name: `partial-${rule.name}`, inPatch: "loosened" } as const;
  switch (rule.inPatch) {
    case "if-any-sent": {
      const needed = keys.filter((key) => madeOptional.includes(key));
      return seeing(rule, (values) => keys.some(isSent(values)) && needed.every(isSent(values)) && values);
    }
    case "if-condition-sent":
      return seeing(rule, ifOthersSent);
    case "if-others-sent":
      return seeing(rule, ifOthersSent, loosened);
    case "unsent-is-filled": {
      const filledIn = Object.fromEntries(others.map((key) => [key, true]));
      return seeing(rule, (values) => ({ ...filledIn, ...values }), loosened);
    }
    case "loosened":
    case undefined:
      return rule;
    default:
      return unreachable(rule.inPatch);
  }
}

/**
 * An object schema whose fields are all optional and have no default, as a PATCH needs. A rule that
 * depends on other fields goes only by those that were sent, and a `fields` rule runs when one of
 * its fields is there, and all that it relied on.
 */
export function partial<Fields extends Shape, Context>(
  schema: ObjectSchema<Fields, Context>,
  options?: DeriveOptions,
): ObjectSchema<{ [Key in keyof Fields]: Loosened<Fields[Key]> }, Context> {
  demandObject("partial", schema);
  const fields = Object.entries(schema.shape) as [string, OptionalSchema][];
  const madeOptional = fields
    .filter(([, field]) => field.kind !== "optional" || field.default !== undefined)
    .map(([key]) => key);
  const guarded = schema.rules.flatMap((rule) =>
    rule.keys ? forPatch(rule, rule.keys, madeOptional) : carryRules("partial", [rule], madeOptional, options),
  );
  return derived(
    fields.map(([key, field]) => [key, optional(field.kind === "optional" ? field.wrapped : field)]),
    guarded,
  );
}
