export { type TextOptions, validateText, validateTextAsync } from "./document";
export { type FormInput, type FormOptions, validateForm, validateFormAsync } from "./form";
export type { Format, WritableFormat } from "./format";
export { json } from "./json";
export { stringify, stringifyAsync } from "./stringify";
