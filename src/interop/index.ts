export { fromAjv } from "./ajv";
export type { InteropOptions } from "./findings";
export { fromStandard } from "./standard";
export { fromValibot } from "./valibot";
export { fromZod } from "./zod";
