import { demand } from "../errors/mistake";
import { getOwn } from "../errors/own";
import { demandKeys, type ObjectOutput, type ObjectSchema, object, type Shape } from "./object";
import type { AnyRule, AnySchema, Fitting, Flat, InferContext, RuleArguments } from "./types";
import { type OptionalSchema, optional } from "./wrappers";

export interface DeriveOptions {
  /** Leaves out the rules that read a field which is gone or changed. Without it they are an error. */
  readonly dropRules?: boolean | undefined;
}

/** Built-in rules that name no field hold for any object. A user's rule may read every field. */
const readsAny = (rule: AnyRule, keys: readonly string[]) =>
  rule.keys ? rule.keys.some((key) => keys.includes(key)) : keys.length > 0 && /^(custom|defined)/.test(rule.name);

function carryRules(by: string, rules: readonly AnyRule[], changed: readonly string[], options?: DeriveOptions) {
  return rules.filter((rule) => {
    const broken = readsAny(rule, changed);
    demand(
      !broken || options?.dropRules,
      `${by} cannot keep the rule "${rule.name}", which may read a field that it changes; ` +
        (by === "extend"
          ? "omit that field first with { dropRules: true }"
          : "pass { dropRules: true } to leave it out"),
    );
    return !broken;
  });
}

const derived = <Made>(fields: [string, AnySchema][], rules: readonly AnyRule[]) =>
  object(Object.fromEntries(fields), ...(rules as Fitting<unknown>)) as Made;

function keep<Made>(
  by: string,
  schema: ObjectSchema<Shape, never>,
  wanted: (key: string) => boolean,
  options?: DeriveOptions,
) {
  const fields = Object.entries(schema.shape);
  const removed = fields.map(([key]) => key).filter((key) => !wanted(key));
  return derived<Made>(
    fields.filter(([key]) => wanted(key)),
    carryRules(by, schema.rules, removed, options),
  );
}

type Source = ObjectSchema<Shape, never>;

/** An object schema with only these fields. */
export function pick<Fields extends Shape, Context, const Key extends keyof Fields & string>(
  schema: ObjectSchema<Fields, Context>,
  keys: readonly Key[],
  options?: DeriveOptions,
): ObjectSchema<Flat<Pick<Fields, Key>>, Context> {
  demandKeys("pick", schema.shape, keys);
  return keep("pick", schema as unknown as Source, (key) => keys.includes(key as Key), options);
}

/** An object schema without these fields. */
export function omit<Fields extends Shape, Context, const Key extends keyof Fields & string>(
  schema: ObjectSchema<Fields, Context>,
  keys: readonly Key[],
  options?: DeriveOptions,
): ObjectSchema<Flat<Omit<Fields, Key>>, Context> {
  demandKeys("omit", schema.shape, keys);
  return keep("omit", schema as unknown as Source, (key) => !keys.includes(key as Key), options);
}

type Loosened<Field extends AnySchema> = Field extends { kind: "optional"; wrapped: infer Wrapped extends AnySchema }
  ? OptionalSchema<Wrapped>
  : OptionalSchema<Field>;

type Values = Record<string, unknown>;

/** A rule across fields as it holds for a PATCH, where an absent field is unchanged and not empty. */
function forPatch(rule: AnyRule, keys: readonly string[], loosened: readonly string[]): AnyRule {
  const { name } = rule;
  const others = keys.slice(1);
  const isSent = (values: Values) => (key: string) => getOwn(values, key) !== undefined;
  // Under a name of its own, a JSON Schema export does not take it for the stricter rule.
  const seeing = (view: (values: Values) => Values | false, renamed = `partial-${name}`): AnyRule => ({
    ...rule,
    name: renamed,
    step(values: Values, state) {
      const seen = view(values);
      if (seen) rule.step!(seen as never, state);
      return values;
    },
  });
  if (name === "fields") {
    const needed = keys.filter((key) => loosened.includes(key));
    return seeing((values) => keys.some(isSent(values)) && needed.every(isSent(values)) && values, name);
  }
  if (/^required-without/.test(name)) {
    const filledIn = Object.fromEntries(others.map((key) => [key, true]));
    return seeing((values) => ({ ...filledIn, ...values }));
  }
  const ifOthersSent = (values: Values) => others.every(isSent(values)) && values;
  if (/^(\w+-unless|in-field)$/.test(name)) return seeing(ifOthersSent);
  return name.endsWith("-if") ? seeing(ifOthersSent, name) : rule;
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
  const fields = Object.entries(schema.shape) as [string, OptionalSchema][];
  const loosened = fields
    .filter(([, field]) => field.kind !== "optional" || field.default !== undefined)
    .map(([key]) => key);
  const guarded = schema.rules.flatMap((rule) =>
    rule.keys ? forPatch(rule, rule.keys, loosened) : carryRules("partial", [rule], loosened, options),
  );
  return derived(
    fields.map(([key, field]) => [key, optional(field.kind === "optional" ? field.wrapped : field)]),
    guarded,
  );
}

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
  // A scalar with other rules still has the type that the object's rules were written for.
  const retyped = Object.keys(shape).filter((key) => {
    const before = getOwn(schema.shape, key);
    return (
      before && !(before.kind === shape[key]!.kind && /^(string|number|bigint|boolean|date|file)$/.test(before.kind))
    );
  });
  const kept = carryRules("extend", schema.rules, retyped);
  return derived([...Object.entries(schema.shape), ...Object.entries(shape)], [...kept, ...rules]);
}
