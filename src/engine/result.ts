import type { ErrorTree } from "../errors/tree";
import type { ErrorTreeOf } from "../errors/typed-tree";

/** `Extract` changes nothing, but tells generic code that this is an ErrorTree. */
type Errors<Input> = Extract<ErrorTreeOf<Input>, ErrorTree>;

/** The valid value, or the tree of what is wrong. */
export type Result<Output = unknown, Input = unknown> =
  | { readonly ok: true; readonly value: Output; readonly errors?: undefined }
  | { readonly ok: false; readonly errors: Errors<Input>; readonly value?: undefined };
