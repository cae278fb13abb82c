import { demand } from "../errors/mistake";
import { chunksOf } from "./body/read-bytes";
import { checkRequest } from "./check";
import { addToVary } from "./header-syntax";
import type { Caller, Incoming } from "./incoming";
import { demandLocalizer, demandRoute } from "./mistakes";
import type { ContextOf, HttpOptions, ReplyOptions, WithContext } from "./options";
import type { OnlyParts, RequestErrors, RequestSchemas, RequestValue } from "./parts";
import { type Rejection, rejectionOfCheck } from "./rejection";
import { replyTo } from "./reply";

export const webCaller = <Source>(source: Source, { headers }: Request): Caller<Source> => ({
  source,
  header: (name) => headers.get(name) ?? undefined,
});

/** Even a look at `body` starts some servers reading, so a request that its headers rule out is spared it. */
async function* chunksOfBody(request: Request): AsyncIterable<Uint8Array> {
  if (request.body) yield* chunksOf(request.body);
}

export const webIncoming = <Source>(source: Source, request: Request, params: unknown): Incoming<Source> => ({
  ...webCaller(source, request),
  method: request.method,
  url: request.url,
  params,
  signal: request.signal,
  headerNames: () => request.headers.keys(),
  body() {
    demand(!request.bodyUsed, "the body has been read already; pass request.clone()");
    return { chunks: chunksOfBody(request) };
  },
});

async function respond(request: Request, rejection: Rejection, options: ReplyOptions): Promise<Response> {
  const { body, ...init } = await replyTo(webCaller(request, request), rejection, options);
  return new Response(body, init);
}

/** The options of `validateRequest`. */
export type RequestOptions<Schemas extends RequestSchemas> = HttpOptions & {
  /** The route's params, as your router found them. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
} & WithContext<Schemas, ContextOf<Schemas>>;

/** The values of a valid request, or its errors and the response to send. */
export type RequestResult<Schemas extends RequestSchemas> =
  | {
      readonly ok: true;
      readonly value: RequestValue<Schemas>;
      /** With `localNumbers`: the `Vary` that your response needs, since the language decided what was read. */
      readonly headers?: { readonly Vary: string };
      readonly errors?: undefined;
      readonly response?: undefined;
    }
  | {
      readonly ok: false;
      readonly errors: RequestErrors<Schemas>;
      readonly response: Response;
      readonly value?: undefined;
      readonly headers?: undefined;
    };

/**
 * Checks the body, query, params and headers of a request together. It gives their values, or a
 * response with all errors in the caller's language.
 *
 * @example
 * const result = await validateRequest(request, { body: Signup }, { localizer });
 * if (!result.ok) return result.response;
 */
export function validateRequest<Schemas extends RequestSchemas>(
  request: Request,
  schemas: OnlyParts<Schemas>,
  options: RequestOptions<Schemas>,
): Promise<RequestResult<Schemas>>;
export async function validateRequest(
  request: Request,
  schemas: RequestSchemas,
  options: HttpOptions & { readonly params?: unknown; readonly context?: unknown },
): Promise<unknown> {
  demandLocalizer(options);
  demandRoute(schemas, options);
  demand(!schemas.params || options.params, "a params schema needs the params option, from your router");
  const incoming = webIncoming(request, request, options.params);
  const checked = await checkRequest(incoming, schemas, { ...options, context: () => options.context });
  if (!checked.rejection) {
    const { value, vary } = checked;
    return { ok: true, value, ...(vary && { headers: { Vary: addToVary("", vary) } }) };
  }
  const errors = { errors: [], properties: checked.rejection.parts };
  return { ok: false, errors, response: await respond(request, checked.rejection, options) };
}

/**
 * The same response for a `ValidationError` from a handler's own check. Any other error is thrown again.
 *
 * @example handle(request).catch((error) => errorResponse(request, error, { localizer }))
 */
export async function errorResponse(request: Request, error: unknown, options: ReplyOptions): Promise<Response> {
  const rejection = rejectionOfCheck(error);
  if (!rejection) throw error;
  demandLocalizer(options);
  return respond(request, rejection, options);
}
