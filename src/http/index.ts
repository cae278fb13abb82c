export type { HttpOptions, ReplyDetails, ReplyOptions } from "./options";
export type { RequestSchemas, RequestValue } from "./parts";
export { errorResponse, type RequestOptions, type RequestResult, validateRequest } from "./web";
