import type { Context, Env, ErrorHandler, MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { checkRequest } from "../check";
import { addToVary } from "../header-syntax";
import { demandLocalizer, demandRoute } from "../mistakes";
import type { ContextOption, HttpOptions, ReplyOptions, RouteOptions } from "../options";
import type { OnlyParts, PARTS, RequestInput, RequestSchemas, RequestValue } from "../parts";
import { type Rejection, rejectionOfCheck } from "../rejection";
import { replyTo } from "../reply";
import { webCaller, webIncoming } from "../web";
import { bodyOf, discardRest } from "./hono-body";
import { rememberRoute, routeOf } from "./routes";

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

async function respond(c: Context, rejection: Rejection, options: ReplyOptions<Context>): Promise<Response> {
  // In early versions of Hono, `c.header()` and `c.res.headers` do not show each other's headers.
  const varied = [c.body(null).headers.get("Vary"), c.res.headers.get("Vary")].filter(Boolean).join();
  const { status, headers, body } = await replyTo(webCaller(c, c.req.raw), rejection, options, varied);
  for (const [name, value] of Object.entries(headers)) {
    c.header(name, value);
    if (c.res.headers.get(name) !== value) c.res.headers.set(name, value);
  }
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
    const checked = await checkRequest({ ...web, body: () => bodyOf(c, web) }, schemas, options);
    if (checked.rejection) {
      discardRest(c.req.raw).catch(() => {});
      return respond(c, checked.rejection, options);
    }
    for (const [part, value] of Object.entries(checked.value)) {
      for (const target of TARGETS[part as keyof typeof TARGETS]) c.req.addValidatedData(target, value as object);
    }
    await next();
    if (checked.vary) c.header("Vary", addToVary(c.res.headers.get("Vary"), checked.vary));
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
    const rejection = rejectionOfCheck(error, route?.schemas);
    return rejection ? respond(c, rejection, { ...options, ...route?.options }) : otherwise(error, c);
  };
}
