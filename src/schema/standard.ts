import type { Params } from "../errors/param";
import type { Path } from "../errors/path";
import { entries } from "../errors/walk";
import { say, type Translator } from "../report/translator";
import type { AnySchema, OptionsArgument, Result, ValidateOptions } from "./types";
import { type AsyncOptions, execute } from "./validate";

export interface StandardIssue {
  readonly message: string;
  readonly path: Path;
  readonly code: string;
  readonly params: Params;
}

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The Standard Schema interface, version 1. `libraryOptions` takes the options of `validate`. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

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
      const result = execute(schema, input, { ...options, ...call?.libraryOptions }, true);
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
    "~engine": { ...schema["~engine"], speech: [translator, options] },
    "~standard": { ...schema["~standard"], ...standardProps(schema, translator, options) },
  };
}
