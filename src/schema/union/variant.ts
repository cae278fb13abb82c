import { hasRole, typeCheck } from "../../engine/define";
import { engineOf } from "../../engine/engine-of";
import { abandon, type Engine, type Run, runChild } from "../../engine/state";
import type { AnySchema, Fitting, Infer, InferContext, RuleArguments, Schema } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { getOwn, isRecord } from "../../errors/own";
import { type Literal, oneOf } from "../choices";
import { inspect, unwrapped } from "../inspect";
import type { VariantSchema } from "../types/wrappers";
import { optional } from "../wrappers";
import { defineWrapper } from "../wrapping";

export type { VariantSchema } from "../types/wrappers";

/** A tag that is left out is `undefined`. */
type Tag = Literal | undefined;

function tagsIn(field: AnySchema | undefined, key: string): readonly Tag[] {
  const known = field && inspect(field);
  if (known?.kind === "literal" || known?.kind === "one-of") return known.options;
  if (known?.kind === "lazy") return tagsIn(known.resolve(), key);
  demand(known && "wrapped" in known, `each option of variant needs a literal at "${key}"`);
  const own = known.kind === "optional" ? [undefined] : known.kind === "nullable" ? [null] : [];
  return [...tagsIn(known.wrapped, key), ...own];
}

/** The values of `key` that choose an option. */
export function tagsOf(option: AnySchema, key: string): readonly Tag[] {
  const target = unwrapped(option);
  const tags =
    target.kind === "variant"
      ? target.options.flatMap((inner) => tagsOf(inner, key))
      : tagsIn(target.kind === "object" ? getOwn(target.shape, key) : undefined, key);
  return [...new Set(tags)];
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
    const byTag = new Map<Tag, Engine>();
    for (const option of options) {
      demand(option.kind !== "adopted", "an option of variant cannot be adopted; use union, or adopt the whole");
      for (const tag of tagsOf(option, key)) {
        demand(
          !byTag.has(tag),
          `two options of variant ${tag === undefined ? "have an optional tag" : `have the tag "${tag}"`}`,
        );
        byTag.set(tag, engineOf(option));
      }
    }
    // The tag is worded by the variant's `wording`, and a form's text is read as its literals ask.
    const wording = rules.filter((rule) => hasRole(rule, "wording")) as Fitting<unknown>;
    const given = oneOf(
      [...byTag.keys()].filter((tag) => tag !== undefined),
      ...wording,
    );
    return { byTag, tagEngine: engineOf(byTag.has(undefined) ? optional(given) : given) };
  };
  options.forEach(engineOf);
  // A lazy option may not exist yet.
  let indexed = options.some(({ kind }) => kind === "lazy") ? undefined : index();
  const checkType = typeCheck("object", rules, isRecord);

  const check: Run = (input, state) => {
    if (checkType(input, state) === undefined) return;
    const { byTag, tagEngine } = (indexed ??= index());
    const tag = runChild(tagEngine, getOwn(input as Record<string, unknown>, key), state, input, key);
    return state.failure || state.room < 0 ? abandon(state) : byTag.get(tag as Tag)!.run(input, state);
  };
  return defineWrapper({ kind: "variant", key, options }, rules, options, check);
}
