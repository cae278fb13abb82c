import { issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { errorAt } from "../../errors/tree";
import { json, validateText } from "../../input/index";
import { unknown } from "../../schema/scalars";
import { unsupportedType } from "../body/media-types";
import { CODINGS } from "../body/read-bytes";
import type { BodyOptions } from "../options";
import { type Rejection, rejectionOf } from "../rejection";
import { tooLarge, Unreadable, unreadable } from "../unreadable";

/** What body-parser, which Express uses, and Fastify put on their errors. */
interface ParserError {
  readonly type?: string;
  readonly code?: string;
  readonly status?: number;
  readonly body?: unknown;
  readonly limit?: number;
  readonly charset?: string;
}

export interface ParserSetting extends BodyOptions {
  /** What Fastify's errors leave out. */
  readonly bodyLimit?: number | undefined;
  readonly rawBody?: unknown;
}

const noBody = () => new Unreadable(errorAt([], issue("required")));

/** The framework does not say where the syntax error is in a way that could be translated. */
function malformedJson(text: unknown): Unreadable {
  if (text === "") return noBody();
  const isText = typeof text === "string" || text instanceof Uint8Array;
  const found = isText ? validateText(unknown(), text, json).errors : undefined;
  return found ? new Unreadable(found) : unreadable("malformed", { format: "JSON" });
}

const PARSER_ERRORS: Record<string, (error: ParserError, setting: ParserSetting) => Unreadable> = {
  "entity.parse.failed": ({ body }) => malformedJson(body),
  "entity.too.large": ({ limit = 0 }) => tooLarge(limit),
  "charset.unsupported": ({ charset = "" }) =>
    unreadable("undecodable", { charset: charset.toUpperCase().slice(0, 40) }),
  "encoding.unsupported": () => unreadable("unsupported-media-type", { types: CODINGS }),
  "request.aborted": () => unreadable("incomplete"),
  "request.size.invalid": () => unreadable("incomplete"),
  "parameters.too.many": () => unreadable("too-complex"),
  "querystring.parse.rangeError": () => unreadable("too-complex"),
  Z_DATA_ERROR: () => unreadable("malformed", { format: "gzip" }),
  Z_BUF_ERROR: () => unreadable("malformed", { format: "gzip" }),
  FST_ERR_CTP_INVALID_JSON_BODY: (_, { rawBody }) => malformedJson(rawBody),
  FST_ERR_CTP_EMPTY_JSON_BODY: noBody,
  FST_ERR_CTP_BODY_TOO_LARGE: (_, { bodyLimit = 0 }) => tooLarge(bodyLimit),
  FST_ERR_CTP_INVALID_MEDIA_TYPE: (_, setting) => unsupportedType(setting),
  // Node has checked the length already. Fastify counts again after decoding, where each bad byte has become three.
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: () => unreadable("undecodable", { charset: "UTF-8" }),
};

/** The rejection that an error of a framework's own parser stands for. */
export function rejectionOfParser(error: unknown, setting: ParserSetting = {}): Rejection | undefined {
  if (!(error instanceof Error)) return;
  const { type, code, status, statusCode = status } = error as ParserError & { statusCode?: number };
  // Without a client's status it is the server's own error, from zlib, say.
  if (!statusCode || statusCode >= 500) return;
  if (error instanceof URIError)
    return rejectionOf({ params: errorAt([], issue("undecodable", { charset: "UTF-8" })) });
  // Fastify 4 passes on the error of `JSON.parse` itself.
  const id = type ?? code ?? (error instanceof SyntaxError ? "FST_ERR_CTP_INVALID_JSON_BODY" : "");
  const explain = getOwn(PARSER_ERRORS, id);
  return explain && rejectionOf({ body: explain(error as ParserError, setting).errors });
}
