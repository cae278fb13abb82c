import type { Result, Schema } from "../engine/types";
import { issue } from "../errors/issue";
import { unreachable } from "../errors/mistake";
import { type ErrorTree, errorAt } from "../errors/tree";
import { readBody } from "./body/body";
import { withoutCharsetField } from "./body/charset";
import { parseQuery } from "./body/urlencoded";
import { type Content, checkContent } from "./content";
import { pickHeaders } from "./fields/headers";
import { pickParams } from "./fields/params";
import type { Incoming } from "./incoming";
import { languageHeaders, translatorFor } from "./language";
import type { BodyOptions, RouteOptions } from "./options";
import { PARTS, type Part, type RequestSchemas } from "./parts";
import { type Rejection, rejectionOf } from "./rejection";
import { Unreadable } from "./unreadable";

export type Values = Partial<Record<Part, unknown>>;

/** `vary` names the headers that had a say in how the values were read, if any had. */
export type CheckedRequest =
  | { readonly value: Values; readonly vary: readonly string[] | undefined; readonly rejection?: undefined }
  | { readonly rejection: Rejection };

/** People fill in bodies and queries. Programs write the rest, and an extra key there is not the sender's fault. */
const isFilledIn = (part: Part) => part === "body" || part === "query";

async function read(part: Part, schema: Schema, incoming: Incoming<unknown>, options: BodyOptions): Promise<Content> {
  switch (part) {
    case "body":
      return readBody(schema, incoming, options);
    case "query":
      return { fields: withoutCharsetField(parseQuery(incoming.url), schema) };
    case "params":
      return { fields: pickParams(schema, incoming.params) };
    case "headers":
      return { fields: pickHeaders(schema, incoming) };
    default:
      return unreachable(part);
  }
}

/** Checks all parts of a request. Every entry point of this folder comes here. */
export async function checkRequest<Source>(
  incoming: Incoming<Source>,
  schemas: RequestSchemas,
  options: RouteOptions<Source>,
): Promise<CheckedRequest> {
  const signal = options.signal ? AbortSignal.any([options.signal, incoming.signal]) : incoming.signal;
  const context = await options.context?.(incoming.source);
  const readerLocale = options.localNumbers ? (await translatorFor(incoming, options)).formatLocale : undefined;

  async function checkPart(part: Part): Promise<Result> {
    const schema = schemas[part] as Schema;
    const unknownKeys = isFilledIn(part) ? options.unknownKeys : "strip";
    const locale = isFilledIn(part) ? readerLocale : undefined;
    try {
      const content = await read(part, schema, incoming, options);
      return await checkContent(schema, content, { ...options, context, signal, unknownKeys }, locale);
    } catch (error) {
      if (error instanceof Unreadable) return { ok: false, errors: error.errors };
      // A caller who hangs up is no fault of the server's, and should not be logged as one.
      if (!incoming.signal.aborted || error !== incoming.signal.reason) throw error;
      return { ok: false, errors: errorAt([], issue("incomplete")) };
    }
  }

  const parts = PARTS.filter((part) => schemas[part]);
  const results = await Promise.all(parts.map(checkPart));
  const value: Values = {};
  const errors: Partial<Record<Part, ErrorTree>> = {};
  results.forEach((result, index) => {
    if (result.ok) value[parts[index]!] = result.value;
    else errors[parts[index]!] = result.errors;
  });
  if (!results.every(({ ok }) => ok)) return { rejection: rejectionOf(errors) };
  return { value, vary: readerLocale && parts.some(isFilledIn) ? languageHeaders(options) : undefined };
}
