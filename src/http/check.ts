import { issue } from "../errors/issue";
import { demand, demandCount } from "../errors/mistake";
import { type ErrorTree, errorAt } from "../errors/tree";
import { validateFormAsync, validateTextAsync } from "../input/index";
import { engineOf } from "../schema/define";
import type { Result, Schema, ValidateOptions } from "../schema/types";
import { validateAsync } from "../schema/validate";
import { type Content, type Fields, readBody } from "./body";
import { pickHeaders } from "./headers";
import { Refusal } from "./refusal";
import { type Failure, failureOf, translatorFor } from "./reply";
import { type HttpOptions, type Incoming, PARTS, type Part, type RequestSchemas, type RouteOptions } from "./types";
import { parseQuery } from "./urlencoded";

export type Values = Partial<Record<Part, unknown>>;
export type Outcome = { value: Values; failure?: undefined } | { failure: Failure };

/** Stops at a mistake in a route when it is declared, rather than at its first request. */
export function demandRoute(schemas: RequestSchemas, options: Partial<HttpOptions<never>> = {}): void {
  for (const [name, schema] of Object.entries(schemas)) {
    demand(PARTS.includes(name as Part), `expected schemas by part (${PARTS.join(", ")}), but got "${name}"`);
    if (schema !== undefined) engineOf(schema);
  }
  const { maxBytes, status = 422 } = options;
  if (maxBytes !== undefined) demandCount("maxBytes", maxBytes);
  demand(Number.isInteger(status) && status >= 200 && status <= 599, "status needs an HTTP status from 200 to 599");
}

export function demandLocalizer(options: Partial<HttpOptions<never>> | undefined): void {
  demand(options?.localizer?.for, "the options need a localizer, from createLocalizer() in saywhy/fluent");
}

export function checkContent(
  schema: Schema,
  content: Content,
  options: ValidateOptions,
  locale?: string,
): Promise<Result> {
  if (!content) return validateAsync(schema, undefined, options);
  if ("fields" in content) return validateFormAsync(schema, content.fields, { ...options, locale });
  if ("decoded" in content) {
    return validateTextAsync(schema, "", { ...content.format, decode: () => content.decoded }, options);
  }
  return validateTextAsync(schema, content.document, content.format, { ...options, charset: content.charset });
}

async function read<Source>(part: Part, schema: Schema, incoming: Incoming<Source>, options: HttpOptions<Source>) {
  try {
    if (part === "body") return await readBody(incoming, options);
    if (part === "query") return { fields: parseQuery(incoming.url) };
    return {
      fields: part === "headers" ? pickHeaders(schema, incoming) : ({ ...(incoming.params as object) } as Fields),
    };
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Checks all parts of a request. Every entry point of this folder comes here. */
export async function checkRequest<Source>(
  incoming: Incoming<Source>,
  schemas: RequestSchemas,
  options: RouteOptions<Source>,
): Promise<Outcome> {
  const signal = options.signal ? AbortSignal.any([options.signal, incoming.signal]) : incoming.signal;
  const context = await options.context?.(incoming.source);
  const readerLocale = options.localNumbers ? (await translatorFor(incoming, options)).formatLocale : undefined;

  async function checkPart(part: Part): Promise<Result> {
    const schema = schemas[part] as Schema;
    const content = await read(part, schema, incoming, options);
    if (content instanceof Refusal) return { ok: false, errors: errorAt([], content.issue) };
    // People fill in bodies and queries. Programs write the rest, and an extra key there is not the sender's fault.
    const isTyped = part === "body" || part === "query";
    const settings = { ...options, context, signal, unknownKeys: isTyped ? options.unknownKeys : "strip" } as const;
    try {
      return await checkContent(schema, content, settings, isTyped ? readerLocale : undefined);
    } catch (error) {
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
  return results.every(({ ok }) => ok) ? { value } : { failure: failureOf(errors) };
}
