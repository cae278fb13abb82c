import type { AnyRule, Rule, UnknownKeys } from "../engine/types";
import { demandKeyMode } from "../engine/validate";
import { type Issue, reword, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isRecord } from "../errors/own";
import { hideSecrets } from "../schema/secrets";
import type { WordingOf } from "./constraint";
import { hasOwnWords } from "./own-words";

/** No later rule of this value runs if an earlier one has failed. */
export const bail = (): Rule<unknown> => ({
  name: "bail",
  role: "bail",
  runs: "if-typed",
  test: () => true,
  step(value, { failure }) {
    if (failure?.ruleFailed) failure.stopped = true;
    return value;
  },
});

/** Keeps this value, and everything in it, out of errors even under `includeValues`. */
export const secret = (): Rule<unknown> => ({ name: "secret", role: "secret", finishers: [hideSecrets] });

interface SchemaWording {
  readonly required?: WordingOf<"required">;
  readonly type?: WordingOf<"type">;
  readonly oneOf?: WordingOf<"one-of">;
  readonly unknownKey?: WordingOf<"unknown-key">;
  /** For a tuple with too many items. */
  readonly itemCount?: WordingOf<"item-count">;
}

/** `notBlank` looks up its own schema's wording. In an option of a union, it is reworded afterwards by this. */
const rewordingBlank = (required: Wording): Pick<AnyRule, "runs" | "test" | "step"> => ({
  runs: "always",
  test: () => true,
  step(value, { failure }) {
    if (failure?.stopped && !failure.unusable) {
      const isPlain = (issue: Issue) => issue.code === "required" && !hasOwnWords(issue);
      failure.tree.errors = failure.tree.errors.map((issue) => (isPlain(issue) ? reword(issue, required) : issue));
    }
    return value;
  },
});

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
    role: "wording",
    ...(byCode.required && rewordingBlank(byCode.required as Wording)),
  };
}

/** What an object does with keys that it does not declare. It wins over the option of `validate`. */
export function unknownKeys(mode: UnknownKeys): Rule<Readonly<Record<string, unknown>>> {
  demandKeyMode(mode);
  return { name: "unknown-keys", params: { mode }, role: "unknown-keys", fits: ["object", "record"] };
}
