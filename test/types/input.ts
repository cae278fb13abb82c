import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/react-form";
import { createFormControl } from "react-hook-form";
import * as s from "saywhy";
import cbor from "saywhy/formats/cbor";
import {
  asForm,
  type Format,
  json,
  stringify,
  validateEnv,
  validateEnvAsync,
  validateForm,
  validateFormAsync,
  validateText,
} from "saywhy/input";
import { expectTypeOf } from "vitest";

const Order = s.object({ quantity: s.number() });
type Value = { quantity: number } | undefined;

for (const form of [new FormData(), new URLSearchParams(), new Headers(), process.env]) {
  expectTypeOf(validateForm(Order, form, { locale: "de" }).value).toEqualTypeOf<Value>();
}
expectTypeOf((await validateFormAsync(Order, {}, { concurrency: 2 })).value).toEqualTypeOf<Value>();
expectTypeOf(validateText(Order, new Uint8Array(), json, { charset: "latin1" }).value).toEqualTypeOf<Value>();
// @ts-expect-error a query string is not a form
validateForm(Order, "quantity=1");

expectTypeOf(stringify(Order, {}, json).value).toEqualTypeOf<string | undefined>();
expectTypeOf(stringify(Order, {}, cbor).value).toEqualTypeOf<Uint8Array | undefined>();

const own: Format<Uint8Array> = { mediaTypes: ["application/x-own"], decode: (bytes) => bytes.byteLength };
validateText(Order, new Uint8Array(), own);
validateText(Order, "", { mediaTypes: ["text/plain"], decode: (text: string) => text.trim() });

declare const inStock: s.Rule<number, { stock: number }>;
const Stocked = s.object({ quantity: s.number(inStock) });
validateForm(Stocked, {}, { context: { stock: 1 }, locale: "de" });
validateText(Stocked, "", json, { context: { stock: 1 } });
// @ts-expect-error the context is missing
validateForm(Stocked, {});
// @ts-expect-error the context has another type
validateText(Stocked, "", json, { context: { stock: "1" } });
// @ts-expect-error the context is missing
stringify(Stocked, {}, json);

expectTypeOf(validateEnv(Order, process.env).value).toEqualTypeOf<Value>();
expectTypeOf((await validateEnvAsync(Order, process.env, { concurrency: 2 })).value).toEqualTypeOf<Value>();
// @ts-expect-error the context is missing
validateEnv(Stocked, process.env);
// @ts-expect-error the context is missing
s.validate(asForm(Stocked), {});

const Signup = s.object({
  age: s.number(),
  size: s.oneOf(["S", "M"]),
  photo: s.optional(s.file()),
  papers: s.array(s.file()),
  rows: s.array(s.object({ day: s.date(), paid: s.boolean() })),
});
const SignupForm = asForm(Signup, { locale: "de" });
expectTypeOf<s.Infer<typeof SignupForm>>().toEqualTypeOf<s.Infer<typeof Signup>>();

declare const chosen: FileList;
declare const typed: s.InferInput<typeof Signup>;
const defaultValues: s.InferInput<typeof SignupForm> = { age: "", size: "", photo: chosen, papers: chosen, rows: [] };
expectTypeOf(typed).toExtend<typeof defaultValues>();
// @ts-expect-error that is no size
defaultValues.size = "XL";

new FormApi({ defaultValues, validators: { onChange: SignupForm } }).setFieldValue("rows[0].day", "1.3.2030");
const control = createFormControl({ defaultValues, resolver: standardSchemaResolver(SignupForm) });
control.register("rows.0.day");
control.handleSubmit(({ age }) => expectTypeOf(age).toEqualTypeOf<number>());
