import { infoOf, type RuleInfo } from "../engine/run/rule-info";
import { NEEDS_PLACE } from "../engine/state";
import type { AnySchema, Fitting, Infer, InferContext, RuleArguments } from "../engine/types";
import { demand } from "../errors/mistake";
import { type Conversion, fallible } from "./children/fallible";
import type { ConvertSchema } from "./types/wrappers";
import { converting } from "./wrappers";
import { defineWrapper } from "./wrapping";

/**
 * A transform that can fail. `attempt` gets a valid value and returns a result as `validate` does, or
 * under `validateAsync` a promise of one. Its errors land at this place; further rules check its value.
 *
 * @example convert(string(), (text) => validateText(Meta, text, json))
 */
export function convert<Wrapped extends AnySchema, Output, Context = unknown, Rules extends Fitting<Output> = []>(
  wrapped: Wrapped,
  attempt: (value: Infer<Wrapped>, info: RuleInfo<Context>) => Conversion<Output> | PromiseLike<Conversion<Output>>,
  ...rules: RuleArguments<Output, Rules>
): ConvertSchema<Wrapped, Output, Context & InferContext<Wrapped | Rules[number]>> {
  demand(typeof attempt === "function", "convert needs a function");
  const step = fallible(
    (value, state, place) => attempt(value, infoOf(state, place)),
    Reflect.get(attempt, Symbol.toStringTag) === "AsyncFunction",
  );
  const check = converting(wrapped, step);
  return defineWrapper(
    { kind: "transform", wrapped, convert: attempt, canFail: true },
    rules,
    [wrapped],
    check,
    NEEDS_PLACE,
  );
}
