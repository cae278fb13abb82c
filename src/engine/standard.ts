import { entries } from "../errors/walk";
import { say, type Translator } from "../report/translator";
import { engineOf } from "./engine-of";
import type { AsyncOptions } from "./options";
import { execute } from "./run/execute";
import type { StandardProps, StandardResult } from "./standard-types";
import type { AnySchema, OptionsArgument, Result, ValidateOptions } from "./types";

export type { StandardIssue, StandardProps, StandardResult } from "./standard-types";

export function standardProps(
  schema: AnySchema,
  translator: Translator,
  options?: ValidateOptions,
): StandardProps<unknown, unknown> {
  const toStandard = (result: Result): StandardResult<unknown> =>
    result.ok
      ? { value: result.value }
      : {
          issues: entries(result.errors).map(([path, issue]) => ({
            ...issue,
            path,
            message: say(issue, path, translator),
          })),
        };
  return {
    version: 1,
    vendor: "saywhy",
    validate(input, call) {
      const result = execute(schema, input, { ...options, ...call?.libraryOptions }, "if-needed");
      return "ok" in result ? toStandard(result) : result.then(toStandard);
    },
  };
}

/**
 * The same schema, whose Standard Schema issues are worded by `translator`. `options` are used for
 * each call through that interface, which is how a form library's calls get a context.
 */
export function withMessages<Of extends AnySchema>(
  schema: Of,
  translator: Translator,
  ...options: OptionsArgument<Of, AsyncOptions>
): Of;
export function withMessages(schema: AnySchema, translator: Translator, options?: ValidateOptions): AnySchema {
  return {
    ...schema,
    "~engine": { ...engineOf(schema), speech: [translator, options] },
    "~standard": { ...schema["~standard"], ...standardProps(schema, translator, options) },
  };
}
