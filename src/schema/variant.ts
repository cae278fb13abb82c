import { demand } from "../errors/mistake";
import { getOwn, isRecord } from "../errors/own";
import { type Literal, oneOf } from "./choices";
import { defineSchema, engineOf, typeCheck } from "./define";
import { unwrapped } from "./inspect";
import { abandon, type Engine, type Run, runChild } from "./state";
import type { AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

export interface VariantSchema<Options extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<Infer<Options[number]>, InferInput<Options[number]>, Context> {
  readonly kind: "variant";
  readonly key: string;
  readonly options: Options;
}

/** The values of `key` that choose an option. */
export function tagsOf(option: AnySchema, key: string): readonly Literal[] {
  const target = unwrapped(option);
  if (target.kind === "variant") return [...new Set(target.options.flatMap((inner) => tagsOf(inner, key)))];
  const field = target.kind === "object" && getOwn(target.shape, key);
  const tag = field && unwrapped(field);
  demand(
    tag && (tag.kind === "literal" || tag.kind === "one-of"),
    `each option of variant needs a literal at "${key}"`,
  );
  return tag.options;
}

/**
 * A tagged union: the value at `key` chooses the option, and only that option's errors are reported.
 *
 * @example variant("method", [object({ method: literal("card"), number: string() }), object({ method: literal("cash") })])
 */
export function variant<
  const Key extends string,
  const Options extends readonly Schema<unknown, { [Name in Key]?: unknown }, never>[],
  Rules extends Fitting<Infer<Options[number]>> = [],
>(
  key: Key,
  options: Options,
  ...rules: RuleArguments<Infer<Options[number]>, Rules>
): VariantSchema<Options, InferContext<Options[number] | Rules[number]>> {
  const index = () => {
    const byTag = new Map<Literal, Engine>();
    for (const option of options) {
      for (const tag of tagsOf(option, key)) {
        demand(!byTag.has(tag), `two options of variant have the tag "${tag}"`);
        byTag.set(tag, engineOf(option));
      }
    }
    // The tag is worded by the variant's `wording`, and a form's text is read as its literals ask.
    const wording = rules.filter(({ name }) => name === "wording") as Fitting<unknown>;
    return { byTag, tagEngine: engineOf(oneOf([...byTag.keys()], ...wording)) };
  };
  // A lazy option may not exist yet.
  let indexed = options.some(({ kind }) => kind === "lazy") ? undefined : index();
  const checkType = typeCheck("object", rules, isRecord);

  const check: Run = (input, state) => {
    if (checkType(input, state) === undefined) return;
    const { byTag, tagEngine } = (indexed ??= index());
    const tag = runChild(tagEngine, getOwn(input as Record<string, unknown>, key), state, input, key);
    const engine = byTag.get(tag as Literal);
    return engine ? engine.run(input, state) : abandon(state);
  };
  return defineSchema({ kind: "variant", key, options }, rules, options, check);
}
