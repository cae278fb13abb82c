import type { InferContext, ValidateOptions } from "../../engine/types";
import type { ErrorTree } from "../../errors/tree";
import type { Translator } from "../../report/translator";
import type { ShowOptions } from "./show";

/** How a form is checked and sent. The options of `validate` are among them. */
export interface AttachOptions<Value = unknown> extends Omit<ValidateOptions, "signal">, Pick<ShowOptions, "summary"> {
  readonly translator: Translator;
  /** The language in which numbers and dates are typed. Default: the translator's. */
  readonly locale?: string | undefined;
  /**
   * Gets the valid value, in place of the browser's own submit. What it returns or resolves to is shown as the server's
   * errors: a Response, its parsed JSON or a tree. `formData` numbers its rows as `value` does.
   */
  readonly onSubmit?: ((value: Value, formData: FormData) => unknown) | undefined;
  /** Called in its place when the form has errors. It may return a server's too. */
  readonly onInvalid?: ((errors: ErrorTree, formData: FormData) => unknown) | undefined;
  /** Called whenever errors have been shown or cleared. */
  readonly onShow?: ((errors: ErrorTree) => void) | undefined;
}

/** A form that is being checked. */
export interface AttachedForm {
  /** Rewords what is shown. No rule runs. */
  setTranslator(translator: Translator): void;
  /** Shows a server's errors for what was last submitted, from a tree or parsed JSON. Each goes when its field is edited. */
  showReply(reply: unknown): void;
  /** Clears the errors, and leaves the form as it was found. */
  detach(): void;
}

export type ContextOf<Of> = unknown extends InferContext<Of> ? unknown : { readonly context: InferContext<Of> };
