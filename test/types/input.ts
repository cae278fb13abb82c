import * as s from "saywhy";
import cbor from "saywhy/formats/cbor";
import { type Format, json, stringify, validateForm, validateFormAsync, validateText } from "saywhy/input";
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
