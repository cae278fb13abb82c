import { demand } from "../errors/mistake";
import type { Rule, UnknownKeys } from "../schema/types";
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

/**
 * Words the issues that a schema makes itself.
 *
 * @example string(wording({ required: { message: "Tell us your name." } }))
 */
export const wording = ({ oneOf, unknownKey, itemCount, ...byCode }: SchemaWording): Rule<unknown> => ({
  name: "wording",
  params: { "one-of": oneOf, "unknown-key": unknownKey, "item-count": itemCount, "max-items": itemCount, ...byCode },
});

/** What an object does with keys that it does not declare. It wins over the option of `validate`. */
export function unknownKeys(mode: UnknownKeys): Rule<Readonly<Record<string, unknown>>> {
  demand(/^(reject|strip|keep)$/.test(mode), 'unknownKeys needs "reject", "strip" or "keep"');
  return { name: "unknown-keys", params: { mode } };
}
