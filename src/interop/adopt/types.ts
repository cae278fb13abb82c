/** A Standard Schema, or a schema of a Zod, Yup or Joi from before that interface. */
export type Adoptable =
  | { readonly "~standard": { readonly version: 1; readonly validate: (value: unknown) => unknown } }
  | { readonly _output: unknown; readonly _input: unknown }
  | { readonly __outputType: unknown }
  | { readonly $_root: unknown };

/** Joi's types are `any` unless they are given. */
type Known<Type> = 0 extends 1 & Type ? unknown : Type;

type TypesOf<Source> = Source extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types>
  : Source extends { readonly _output: infer Output; readonly _input: infer Input }
    ? { output: Output; input: Input }
    : Source extends { readonly __outputType: infer Output }
      ? { output: Output; input: Output }
      : Source extends { validate(value: never): infer Result }
        ? Extract<Result, { error: undefined }> extends { value: infer Output }
          ? { output: Output; input: Output }
          : unknown
        : unknown;

/** The type that a foreign schema takes or gives. */
export type TypeOf<Source, Side extends "input" | "output"> =
  TypesOf<Source> extends Record<Side, infer Type> ? Known<Type> : unknown;
