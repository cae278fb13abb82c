export { type AjvError, fromAjv } from "./ajv";
export type { InteropOptions } from "./findings";
export { type ForeignIssue, fromStandard } from "./standard";
export { fromValibot, type ValibotIssue, type ValibotOptions } from "./valibot";
export { fromZod, type ZodIssue } from "./zod";
