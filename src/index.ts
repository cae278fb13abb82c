export { type StandardIssue, type StandardProps, type StandardResult, withMessages } from "./engine/standard";
export type {
  AnySchema,
  Infer,
  InferContext,
  InferInput,
  Result,
  ResultOf,
  Rule,
  Schema,
  ValidateOptions,
} from "./engine/types";
export { type Accepted, is, parse, parseAsync, validate, validateAsync } from "./engine/validate";
export { type Code, hasCode, type IssueOf, type IssueParams } from "./errors/codes";
export type { Issue, IssueOptions, MessageFn, MessageInfo, Wording } from "./errors/issue";
export { merge, without } from "./errors/merge";
export type { Param, Params } from "./errors/param";
export { formatPath, type Path, type PathStyle, parsePath } from "./errors/path";
export { at, type ErrorTree, errorAt } from "./errors/tree";
export { issue } from "./errors/typed-issue";
export type { ErrorTreeOf } from "./errors/typed-tree";
export { entries, isEmpty, mapErrors } from "./errors/walk";
export { deserialize } from "./report/deserialize";
export { flatten } from "./report/flatten";
export { localize } from "./report/localize";
export { type Problem, type ProblemError, toProblem } from "./report/problem";
export { serialize, type Wire, type WireError } from "./report/serialize";
export { formatText } from "./report/text";
export type { Translator } from "./report/translator";
export { ValidationError } from "./report/validation-error";
export * from "./rules/index";
export { type Brand, type Checked, type CheckedSchema, checked, trusted, unwrap } from "./schema/checked";
export type { Conversion } from "./schema/children/fallible";
export { type ChoiceSchema, literal, oneOf } from "./schema/choices";
export { convert } from "./schema/convert";
export { extend, omit, partial, pick } from "./schema/derive";
export { type MapSchema, map, type RecordSchema, record } from "./schema/keyed";
export { type LazySchema, lazy } from "./schema/lazy";
export { type ArraySchema, array, type SetSchema, set, type TupleSchema, tuple } from "./schema/lists";
export { type ObjectSchema, object } from "./schema/object";
export {
  bigint,
  boolean,
  date,
  file,
  type InstanceSchema,
  instance,
  number,
  type ScalarSchema,
  string,
  unknown,
} from "./schema/scalars";
export type { ConvertSchema } from "./schema/types/wrappers";
export { type UnionSchema, union } from "./schema/union/union";
export { type VariantSchema, variant } from "./schema/union/variant";
export {
  type NullableSchema,
  nullable,
  type OptionalSchema,
  optional,
  type TransformSchema,
  transform,
} from "./schema/wrappers";
