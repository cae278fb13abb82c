import type { Params } from "../errors/param";
import type { Path } from "../errors/path";

/** An error as Standard Schema has it, with its code and params beside the message. */
export interface StandardIssue {
  readonly message: string;
  readonly path: Path;
  readonly code: string;
  readonly params: Params;
  readonly hints?: Params;
}

/** What `~standard.validate` gives. */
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
