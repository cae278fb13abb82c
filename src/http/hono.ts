import type { Context, Env, ErrorHandler, MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { checkRequest, demandLocalizer, demandRoute } from "./check";
import { chunksOf, DISCARD_FOR_MS } from "./read-bytes";
import { type Failure, replyTo } from "./reply";
import { failureOfCheck, rememberRoute, routeOf } from "./thrown";
import type {
  BodySource,
  ContextOption,
  HttpOptions,
  Incoming,
  OnlyParts,
  PARTS,
  ReplyOptions,
  RequestInput,
  RequestSchemas,
  RequestValue,
  RouteOptions,
} from "./types";
import { webCaller, webIncoming } from "./web";

/** Hono's names for the parts. A body is under both of its names, however it was sent. */
const TARGETS = { body: ["json", "form"], query: ["query"], params: ["param"], headers: ["header"] } as const;
type TargetOf<Name> = (typeof TARGETS)[Name & (typeof PARTS)[number]][number];

type Sent<Value> = Value extends Blob ? Value : Value extends readonly (infer Item)[] ? Sent<Item>[] : string;
type AsText<Fields> = { [Key in keyof Fields]: Sent<Exclude<Fields[Key], undefined>> };
type HasFiles<Fields> = [Extract<Fields[keyof Fields], Blob | readonly Blob[]>] extends [never] ? false : true;
type SentAs<Name, Fields> = Name extends "body" ? (HasFiles<Fields> extends true ? "form" : "json") : TargetOf<Name>;

/** `in` is what Hono's client has to send, and `out` what `c.req.valid()` gives. */
type Validated<Schemas extends RequestSchemas, Input = RequestInput<Schemas>> = {
  in: {
    [Name in keyof Input as SentAs<Name, Input[Name]>]: SentAs<Name, Input[Name]> extends "json"
      ? Input[Name]
      : AsText<Input[Name]>;
  };
  out: { [Name in keyof Schemas as TargetOf<Name>]: RequestValue<Schemas>[Name] };
};

/** Hono lets several readers have the body, through its cache. */
async function bodyOf({ req }: Context, web: Incoming<Context>): Promise<BodySource | undefined> {
  const cached = Object.keys(req.bodyCache)[0];
  if (cached === "formData") return { parsed: await req.formData() };
  if (cached) return { bytes: new Uint8Array(await req.arrayBuffer()) };
  const source = await web.body();
  const keep = ({ buffer }: Uint8Array) => Object.assign(req.bodyCache, { arrayBuffer: Promise.resolve(buffer) });
  return source && { ...source, keep };
}

async function discardRest({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const deadline = Date.now() + DISCARD_FOR_MS;
  for await (const _ of chunksOf(body)) if (Date.now() > deadline) break;
  await body.cancel();
}

async function respond(c: Context, failure: Failure, options: ReplyOptions<Context>): Promise<Response> {
  const { status, headers, body } = await replyTo(webCaller(c, c.req.raw), failure, options, c.res.headers.get("Vary"));
  for (const [name, value] of Object.entries(headers)) c.header(name, value);
  return c.body(body, status as ContentfulStatusCode);
}

/**
 * Middleware that answers an invalid request itself, and gives a valid one's values to `c.req.valid()`.
 *
 * @example app.post("/signup", validator({ body: Signup }, { localizer }), (c) => c.json(c.req.valid("json")));
 */
export function validator<
  Schemas extends RequestSchemas,
  Of extends Env = Context["env"],
  Path extends string = string,
>(
  schemas: OnlyParts<Schemas>,
  options: HttpOptions<Context<Of>> & ContextOption<Schemas, Context<Of>>,
): MiddlewareHandler<Of, Path, Validated<Schemas>>;
export function validator(schemas: RequestSchemas, options: RouteOptions<Context>): MiddlewareHandler {
  demandLocalizer(options);
  demandRoute(schemas, options);
  return async (c, next) => {
    rememberRoute(c, { schemas, options });
    const web = webIncoming(c, c.req.raw, c.req.param());
    const outcome = await checkRequest({ ...web, body: () => bodyOf(c, web) }, schemas, options);
    if (outcome.failure) {
      discardRest(c.req.raw).catch(() => {});
      return respond(c, outcome.failure, options);
    }
    for (const [part, value] of Object.entries(outcome.value)) {
      for (const target of TARGETS[part as keyof typeof TARGETS]) c.req.addValidatedData(target, value as object);
    }
    await next();
  };
}

/** What Hono does without an error handler, which it gives no way to call. */
const asHonoDoes: ErrorHandler = (error, c) => {
  if ("getResponse" in error) {
    const response = error.getResponse();
    return c.newResponse(response.body, response);
  }
  console.error(error);
  return c.text("Internal Server Error", 500);
};

/**
 * For `app.onError`: answers a `ValidationError` as `validator` would. Other errors go to `otherwise`.
 *
 * @example app.onError(errorHandler({ localizer }));
 */
export function errorHandler<Of extends Env = Context["env"]>(
  options: ReplyOptions<Context<Of>>,
  otherwise?: ErrorHandler<Of>,
): ErrorHandler<Of>;
export function errorHandler(options: ReplyOptions<Context>, otherwise = asHonoDoes): ErrorHandler {
  demandLocalizer(options);
  return (error, c) => {
    const route = routeOf(c);
    const failure = failureOfCheck(error, route?.schemas);
    return failure ? respond(c, failure, { ...options, ...route?.options }) : otherwise(error, c);
  };
}
