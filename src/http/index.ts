export type { HttpOptions, ReplyDetails, ReplyOptions, RequestSchemas, RequestValue } from "./types";
export { errorResponse, type RequestOptions, type RequestResult, validateRequest } from "./web";
