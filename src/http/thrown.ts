import { issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import { errorAt } from "../errors/tree";
import { json, validateText } from "../input/index";
import { isValidationError } from "../report/validation-error";
import { unknown } from "../schema/scalars";
import { unsupportedType } from "./media-types";
import { CODINGS } from "./read-bytes";
import { Refusal, refusal, tooLarge } from "./refusal";
import { type Failure, failureOf } from "./reply";
import { type BodyOptions, PARTS, type RequestSchemas, type RouteOptions } from "./types";

export interface Route<Source> {
  readonly schemas: RequestSchemas;
  readonly options: RouteOptions<Source>;
}

const routes = new WeakMap<object, Route<never>>();

/** Lets an error handler answer with the options of the route that the request took. */
export const rememberRoute = <Source extends object>(request: Source, route: Route<Source>) =>
  routes.set(request, route);
export const routeOf = <Source extends object>(request: Source) => routes.get(request) as Route<Source> | undefined;

/** The failure that a handler's own check stands for. Its paths are taken to be in the route's first part. */
export function failureOfCheck(error: unknown, schemas: RequestSchemas = {}): Failure | undefined {
  if (isValidationError(error)) return { parts: { [PARTS.find((part) => schemas[part]) ?? "body"]: error.errors } };
}

/** What body-parser, which Express uses, and Fastify put on their errors. */
interface ParserError {
  readonly type?: string;
  readonly code?: string;
  readonly status?: number;
  readonly body?: unknown;
  readonly limit?: number;
  readonly charset?: string;
}

interface Setting extends BodyOptions {
  /** What Fastify's errors leave out. */
  readonly bodyLimit?: number | undefined;
  readonly rawBody?: unknown;
}

/** The framework does not say where the syntax error is in a way that could be translated. */
function malformedJson(text: unknown): Refusal {
  const isText = typeof text === "string" || text instanceof Uint8Array;
  const found = isText ? validateText(unknown(), text, json).errors?.errors[0] : undefined;
  return found ? new Refusal(found) : refusal("malformed", { format: "JSON" });
}

const PARSER_ERRORS: Record<string, (error: ParserError, setting: Setting) => Refusal> = {
  "entity.parse.failed": ({ body }) => malformedJson(body),
  "entity.too.large": ({ limit = 0 }) => tooLarge(limit),
  "charset.unsupported": ({ charset = "" }) => refusal("undecodable", { charset: charset.toUpperCase().slice(0, 40) }),
  "encoding.unsupported": () => refusal("unsupported-media-type", { types: CODINGS }),
  "request.aborted": () => refusal("incomplete"),
  "request.size.invalid": () => refusal("incomplete"),
  "parameters.too.many": () => refusal("too-complex"),
  "querystring.parse.rangeError": () => refusal("too-complex"),
  Z_DATA_ERROR: () => refusal("malformed", { format: "gzip" }),
  Z_BUF_ERROR: () => refusal("malformed", { format: "gzip" }),
  FST_ERR_CTP_INVALID_JSON_BODY: (_, { rawBody }) => malformedJson(rawBody),
  FST_ERR_CTP_EMPTY_JSON_BODY: () => new Refusal(issue("required")),
  FST_ERR_CTP_BODY_TOO_LARGE: (_, { bodyLimit = 0 }) => tooLarge(bodyLimit),
  FST_ERR_CTP_INVALID_MEDIA_TYPE: (_, setting) => unsupportedType(setting),
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: () => refusal("incomplete"),
};

/** The failure that an error of a framework's own parser stands for. */
export function failureOfParser(error: unknown, setting: Setting = {}): Failure | undefined {
  if (!(error instanceof Error)) return;
  const { type, code, status, statusCode = status } = error as ParserError & { statusCode?: number };
  // Without a client's status it is the server's own error, from zlib, say.
  if (!statusCode || statusCode >= 500) return;
  if (error instanceof URIError) return failureOf({ params: errorAt([], issue("undecodable", { charset: "UTF-8" })) });
  const refuse = getOwn(PARSER_ERRORS, type ?? code ?? "");
  return refuse && failureOf({ body: errorAt([], refuse(error as ParserError, setting).issue) });
}
