import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import type { ErrorObject } from "ajv";
import { type } from "arktype";
import type { ValidationError } from "class-validator";
import Joi from "joi";
import type { Resolver } from "react-hook-form";
import * as s from "saywhy";
import {
  adopt,
  fromAjv,
  fromClassValidator,
  fromJoi,
  fromStandard,
  fromValibot,
  fromYup,
  fromZod,
} from "saywhy/interop";
import { toJsonSchema, withJsonSchema } from "saywhy/json-schema";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import * as y from "yup";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";

declare const input: unknown;
declare const t: s.Translator;
declare const ajvErrors: ErrorObject[] | null | undefined;
declare const failure: StandardSchemaV1.FailureResult;

const valibot = v.object({ a: v.set(v.string()), b: v.union([v.number(), v.map(v.string(), v.date())]) });
expectTypeOf(fromZod(z.string().safeParse(input).error, input)).toEqualTypeOf<s.ErrorTree>();
fromValibot(v.safeParse(valibot, input).issues, input, { schema: valibot, map: ({ type }) => s.issue(type) });
fromAjv(ajvErrors, input, { keepMessages: true });
fromStandard(failure.issues);
// `map` is given the library's own type of issue.
fromZod(z.string().safeParse(input).error, input, {
  map: (found) => (found.code === "invalid_format" ? s.issue(found.format) : undefined),
});
// @ts-expect-error Ajv's errors are not Zod's.
fromZod(ajvErrors);
// @ts-expect-error There is no such target.
toJsonSchema(s.string(), { target: "draft-04" });

declare const dtoErrors: ValidationError[];
fromZod(z3.string().safeParse(input).error, input);
fromJoi(Joi.string().validate(input).error, input, { map: ({ type }) => s.issue(type) });
fromYup(input, input, { schema: y.object({ a: y.string() }), map: ({ type }) => s.issue(type ?? "custom") });
fromClassValidator(dtoErrors, input, { map: ({ name }) => s.issue(name) });

const Adopted = s.object({
  zod: adopt(z.string().transform(Number)),
  zod3: adopt(z3.string().transform(Number)),
  mini: adopt(mini.enum(["a", "b"])),
  valibot: adopt(v.pipe(v.string(), v.transform(Number))),
  arktype: adopt(type("string.numeric.parse")),
  yup: adopt(y.number().required()),
  joi: adopt(Joi.object<{ a: string }>()),
  absent: adopt(z.string().optional()),
});
type Output = s.Infer<typeof Adopted>;
expectTypeOf<Output["zod" | "zod3" | "valibot" | "arktype" | "yup"]>().toEqualTypeOf<number>();
expectTypeOf<Output["mini"]>().toEqualTypeOf<"a" | "b">();
expectTypeOf<Output["joi"]>().toEqualTypeOf<{ a: string }>();
expectTypeOf<Output["absent"]>().toEqualTypeOf<string | undefined>();
expectTypeOf<
  StandardSchemaV1.InferInput<typeof Adopted>["zod" | "zod3" | "valibot" | "arktype"]
>().toEqualTypeOf<string>();
expectTypeOf(s.parse(adopt(Joi.any()), input)).toBeUnknown();
// @ts-expect-error A JSON Schema cannot validate by itself.
adopt({ type: "string" });
// @ts-expect-error It was not adopted.
s.validate(z.string(), input);

const Form = s.object({ age: s.transform(s.string(), Number) });
type Both = StandardSchemaV1<{ age: string }, { age: number }> & StandardJSONSchemaV1<{ age: string }, { age: number }>;
const wrapped = withJsonSchema(s.withMessages(Form, t));
wrapped satisfies Both;
s.withMessages(withJsonSchema(Form), t) satisfies Both;
expectTypeOf<s.Infer<typeof wrapped>>().toEqualTypeOf<{ age: number }>();
// @ts-expect-error Only the wrapper offers a JSON Schema.
Form satisfies StandardJSONSchemaV1;

standardSchemaResolver(wrapped) satisfies Resolver<{ age: string }, unknown, { age: number }>;

const trpc = initTRPC.create();
const router = trpc.router({
  save: trpc.procedure.input(wrapped).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<{ age: number }>();
  }),
});
expectTypeOf<inferRouterInputs<typeof router>["save"]>().toEqualTypeOf<{ age: string }>();
