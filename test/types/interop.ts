import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import type { ErrorObject } from "ajv";
import type { Resolver } from "react-hook-form";
import * as s from "saywhy";
import { fromAjv, fromStandard, fromValibot, fromZod } from "saywhy/interop";
import { toJsonSchema, withJsonSchema } from "saywhy/json-schema";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import * as z from "zod";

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
