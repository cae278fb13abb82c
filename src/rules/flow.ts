import { type Issue, ownMessage, reword, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isRecord } from "../errors/own";
import { applyRules } from "../schema/apply-rules";
import type { AnyRule, Rule, UnknownKeys } from "../schema/types";
import { demandKeyMode } from "../schema/validate";
import type { WordingOf } from "./define";

/** No later rule of this value runs if an earlier one has failed. */
export const bail = (): Rule<unknown> => ({
  name: "bail",
  partial: true,
  step(value, { failure }) {
    if (failure?.ruleFailed) failure.stopped = true;
    return value;
  },
});

/** Keeps this value, and everything in it, out of errors even under `includeValues`. */
export const secret = (): Rule<unknown> => ({
  name: "secret",
  wrap: (run) => (input, state) => {
    const { includeValues } = state;
    state.includeValues = false;
    const value = run(input, state);
    state.includeValues = includeValues;
    if (state.failure?.pending) state.failure.pending.secret = true;
    return value;
  },
});

export interface SchemaWording {
  readonly required?: WordingOf<"required">;
  readonly type?: WordingOf<"type">;
  readonly oneOf?: WordingOf<"one-of">;
  readonly unknownKey?: WordingOf<"unknown-key">;
  /** For a tuple with too many items. */
  readonly itemCount?: WordingOf<"item-count">;
}

/** Words the `required` of a value that has its type, which is that of `notBlank`, unless that has its own words. */
function wordingBlank(options: Wording): Rule["wrap"] {
  const isPlain = (issue: Issue) => issue.code === "required" && !issue.messageId && ownMessage(issue) === undefined;
  // As a last rule, it waits for async ones.
  const last: AnyRule = {
    name: "wording",
    unstoppable: true,
    step(value, { failure }) {
      if (failure?.stopped && !failure.unusable) {
        failure.tree.errors = failure.tree.errors.map((issue) => (isPlain(issue) ? reword(issue, options) : issue));
      }
      return value;
    },
  };
  const finish = [last];
  return (run) => (input, state) => applyRules(finish, run(input, state), state);
}

/**
 * Words the issues that a schema makes itself, and the `required` of its `notBlank()`.
 *
 * @example string(wording({ required: { message: "Tell us your name." } }))
 */
export function wording(given: SchemaWording): Rule<unknown> {
  demand(
    isRecord(given) && Object.values(given).every((options) => options === undefined || isRecord(options)),
    "wording needs options for each code, such as { required: { message } }",
  );
  const { oneOf, unknownKey, itemCount, ...byCode }: SchemaWording = given;
  return {
    name: "wording",
    params: { "one-of": oneOf, "unknown-key": unknownKey, "item-count": itemCount, "max-items": itemCount, ...byCode },
    wrap: byCode.required && wordingBlank(byCode.required as Wording),
  };
}

/** What an object does with keys that it does not declare. It wins over the option of `validate`. */
export function unknownKeys(mode: UnknownKeys): Rule<Readonly<Record<string, unknown>>> {
  demandKeyMode(mode);
  return { name: "unknown-keys", params: { mode } };
}
