// Decorators are called rather than written in these files, so that they compile the same under any tsconfig.
export type { RequestValue } from "../parts";
export { exceptionFactory } from "./nest/dto";
export { SaywhyModule } from "./nest/module";
export { type PlatformRequest, SchemaPipe, Valid } from "./nest/pipes";
