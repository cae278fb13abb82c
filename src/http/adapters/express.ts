import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { demandLocalizer, demandRoute } from "../mistakes";
import type { ContextOption, HttpOptions, ReplyOptions, RouteOptions } from "../options";
import type { OnlyParts, PartValue, RequestSchemas, RequestValue } from "../parts";
import { rejectionOfCheck } from "../rejection";
import { checkNodeRequest, sendRejection } from "./node";
import { rejectionOfParser } from "./parser-errors";
import { rememberRoute, routeOf } from "./routes";

/** The type of `validator`'s middleware, and of a handler that is written apart from its route. */
export type ValidatedHandler<Schemas extends RequestSchemas> = RequestHandler<
  PartValue<Schemas, "params", Request["params"]>,
  unknown,
  PartValue<Schemas, "body", unknown>,
  PartValue<Schemas, "query", Request["query"]>,
  { valid: RequestValue<Schemas> } & Record<string, unknown>
>;

/** Express 4 ignores a rejected promise. To `next`, nothing and `"route"` would mean that all is well. */
const passTo = (next: NextFunction) => (error: unknown) =>
  next(
    error && error !== "route" && error !== "router"
      ? error
      : new Error(`Rejected with ${String(error)}`, { cause: error }),
  );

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
  async function check(request: Request, response: Response, next: NextFunction) {
    rememberRoute(request, { schemas, options });
    const checked = await checkNodeRequest(request, response, schemas, options);
    if (checked.rejection) return sendRejection(request, response, checked.rejection, options);
    for (const [part, value] of Object.entries(checked.value)) {
      // `query` is a getter, and Express itself goes on reading `headers`.
      if (part === "headers") continue;
      Object.defineProperty(request, part, { value, configurable: true, enumerable: true, writable: true });
    }
    response.locals.valid = { ...response.locals.valid, ...checked.value };
    next();
  }
  const middleware: RequestHandler = (request, response, next) => check(request, response, next).catch(passTo(next));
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
    const rejection = rejectionOfCheck(error, route?.schemas) ?? rejectionOfParser(error);
    if (!rejection || response.headersSent) return next(error);
    return sendRejection(request, response, rejection, { ...options, ...route?.options }).catch(passTo(next));
  };
}
