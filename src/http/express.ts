import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { checkRequest, demandLocalizer, demandRoute } from "./check";
import { nodeIncoming, sendFailure } from "./node";
import { failureOfCheck, failureOfParser, rememberRoute, routeOf } from "./thrown";
import type {
  ContextOption,
  HttpOptions,
  OnlyParts,
  PartValue,
  ReplyOptions,
  RequestSchemas,
  RequestValue,
  RouteOptions,
} from "./types";

/** The type of `validator`'s middleware, and of a handler that is written apart from its route. */
export type ValidatedHandler<Schemas extends RequestSchemas> = RequestHandler<
  PartValue<Schemas, "params", Request["params"]>,
  unknown,
  PartValue<Schemas, "body", unknown>,
  PartValue<Schemas, "query", Request["query"]>,
  { valid: RequestValue<Schemas> } & Record<string, unknown>
>;

/**
 * Middleware that answers an invalid request itself. A valid one's values are in `req.body`,
 * `req.query` and `req.params`, and all together, with the headers, in `res.locals.valid`.
 *
 * @example app.post("/signup", validator({ body: Signup }, { localizer }), (req, res) => res.json(req.body));
 */
export function validator<Schemas extends RequestSchemas>(
  schemas: OnlyParts<Schemas>,
  options: HttpOptions<Request> & ContextOption<Schemas, Request>,
): ValidatedHandler<Schemas>;
export function validator(schemas: RequestSchemas, options: RouteOptions<Request>): unknown {
  demandLocalizer(options);
  demandRoute(schemas, options);
  const middleware: RequestHandler = async (request, response, next) => {
    rememberRoute(request, { schemas, options });
    const outcome = await checkRequest(nodeIncoming(request, response), schemas, options);
    if (outcome.failure) return sendFailure(request, response, outcome.failure, options);
    for (const [part, value] of Object.entries(outcome.value)) {
      // `query` is a getter, and Express itself goes on reading `headers`.
      if (part === "headers") continue;
      Object.defineProperty(request, part, { value, configurable: true, enumerable: true, writable: true });
    }
    response.locals.valid = { ...response.locals.valid, ...outcome.value };
    next();
  };
  return middleware;
}

/**
 * Answers a `ValidationError`, and the errors of Express's body parsers, as `validator` would.
 * It goes after the routes. Other errors go on to the next error handler.
 *
 * @example app.use(errorHandler({ localizer }));
 */
export function errorHandler(options: ReplyOptions<Request>): ErrorRequestHandler {
  demandLocalizer(options);
  return (error, request, response, next) => {
    const route = routeOf(request);
    const failure = failureOfCheck(error, route?.schemas) ?? failureOfParser(error);
    if (!failure || response.headersSent) return next(error);
    return sendFailure(request, response, failure, { ...options, ...route?.options });
  };
}
