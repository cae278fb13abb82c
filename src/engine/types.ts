import type { AnySchema, Rule } from "./model";
import type { ValidateOptions } from "./options";
import type { Result } from "./result";

export type { AnyRule, AnySchema, Rule, Schema } from "./model";
export type { UnknownKeys, ValidateOptions } from "./options";
export type { Result } from "./result";

/** The type of a valid value. */
export type Infer<Of extends AnySchema> = NonNullable<Of["~standard"]["types"]>["output"];
/** The type of valid input, before defaults and transforms. */
export type InferInput<Of extends AnySchema> = NonNullable<Of["~standard"]["types"]>["input"];
/** The context that a schema or rule needs; for a union of them, what all of them need. */
export type InferContext<Of> = [Of] extends [{ readonly "~context"?: (context: infer Context) => void }]
  ? Context
  : unknown;

/** The rules that fit `Value`. Inferred from arguments, `Given` collects the contexts that they need. */
export type Fitting<Value> = readonly Rule<Value, never>[];
/** The union gives callbacks their value's type, which a bare type parameter would hide. */
export type RuleArguments<Value, Given extends Fitting<Value>> = Given | Fitting<Value>;

/** `NoInfer`, which TypeScript has only since 5.4. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** The trailing `options` argument, which is required, with its `context`, when the schema needs one. */
export type OptionsArgument<Of, More = unknown, Context = InferContext<Of>> = unknown extends Context
  ? [options?: ValidateOptions & More]
  : [Context] extends [never]
    ? [options?: ValidateOptions & More]
    : [options: ValidateOptions<Context> & More & { readonly context: Context }];

/** What `validate` gives for a schema. */
export type ResultOf<Of extends AnySchema> = Result<Infer<Of>, InferInput<Of>>;
