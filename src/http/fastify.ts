import type {
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteShorthandOptions,
} from "fastify";
import { demand } from "../errors/mistake";
import { checkRequest, demandLocalizer, demandRoute } from "./check";
import { admitOtherTypes, keepJsonBytes } from "./fastify-parsers";
import { nodeIncoming, sendFailure } from "./node";
import { failureOfCheck, failureOfParser } from "./thrown";
import type { HttpOptions, OnlyParts, PartValue, RequestSchemas, RouteArguments, RouteOptions } from "./types";

const OPTIONS: unique symbol = Symbol.for("saywhy.options");
const ROUTE: unique symbol = Symbol.for("saywhy.route");

interface Declared {
  readonly schemas: RequestSchemas;
  readonly options: Partial<RouteOptions<FastifyRequest>> | undefined;
  readonly hook: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;
}

const declaredIn = (config: unknown) => (config as { saywhy?: Declared } | undefined)?.saywhy;
const readsBody = (request: FastifyRequest) => !!declaredIn(request.routeOptions.config)?.schemas.body;

function optionsOf(request: FastifyRequest, route: Declared | undefined): RouteOptions<FastifyRequest> {
  const shared = (request.server as { [OPTIONS]?: HttpOptions<FastifyRequest> })[OPTIONS];
  demand(shared, "register the plugin first: await app.register(saywhy, { localizer })");
  return { ...shared, ...route?.options };
}

/** What it throws goes to the application's own error handler. */
async function errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply) {
  const { config, bodyLimit } = request.routeOptions;
  const route = declaredIn(config);
  const options = optionsOf(request, route);
  const failure = failureOfCheck(error, route?.schemas) ?? failureOfParser(error, { ...options, bodyLimit });
  // Which types another route accepts is not known here.
  if (!failure || (failure.status === 415 && !readsBody(request))) throw error;
  await sendFailure(request, reply, failure, options);
  return reply;
}

const plugin: FastifyPluginAsync<HttpOptions<FastifyRequest>> = async (app, options) => {
  demandLocalizer(options);
  demandRoute({}, options);
  app.decorate(OPTIONS, options);
  admitOtherTypes(app, readsBody);
  keepJsonBytes(app, readsBody);
  // On each route rather than on the application, where it would displace the user's own.
  app.addHook("onRoute", (route) => {
    route.errorHandler ??= errorHandler;
    const declared = (route as { [ROUTE]?: Declared })[ROUTE];
    if (!declared) return;
    // In `{ ...validator(schemas), config, preValidation }` the user's keys have replaced ours.
    route.config = { ...route.config, ...{ saywhy: declared } };
    route.preValidation = [...new Set([route.preValidation ?? [], declared.hook].flat())];
    const maxBytes = declared.options?.maxBytes ?? options.maxBytes;
    if (maxBytes) route.bodyLimit ??= Math.min(maxBytes, Number.MAX_SAFE_INTEGER);
  });
};

/**
 * The plugin. It holds the options that routes share, and answers a `ValidationError` and
 * the errors of Fastify's body parsers in the caller's language.
 *
 * @example await app.register(saywhy, { localizer });
 */
export const saywhy: typeof plugin = Object.assign(plugin, {
  [Symbol.for("skip-override")]: true,
  [Symbol.for("fastify.display-name")]: "saywhy",
});

/** Fastify's route generic for these schemas, to type a handler that is written apart from its route. */
export interface ValidatedRoute<Schemas extends RequestSchemas> {
  Body: PartValue<Schemas, "body", unknown>;
  Querystring: PartValue<Schemas, "query", unknown>;
  Params: PartValue<Schemas, "params", unknown>;
  Headers: PartValue<Schemas, "headers", unknown>;
}

/**
 * Route options that answer an invalid request, and put a valid one's values in `request.body`,
 * `request.query`, `request.params` and `request.headers`.
 *
 * @example app.post("/signup", validator({ body: Signup }), async (request) => request.body);
 */
export function validator<Schemas extends RequestSchemas, Server extends RawServerBase = RawServerDefault>(
  schemas: OnlyParts<Schemas>,
  ...options: RouteArguments<Schemas, FastifyRequest>
): RouteShorthandOptions<
  Server,
  RawRequestDefaultExpression<Server>,
  RawReplyDefaultExpression<Server>,
  ValidatedRoute<Schemas>
>;
export function validator(schemas: RequestSchemas, options?: Declared["options"]): unknown {
  demandRoute(schemas, options);
  const route: Declared = { schemas, options, hook };
  async function hook(request: FastifyRequest, reply: FastifyReply) {
    const settings = optionsOf(request, route);
    const outcome = await checkRequest(nodeIncoming(request, reply), schemas, settings);
    if (outcome.failure) {
      await sendFailure(request, reply, outcome.failure, settings);
      return reply;
    }
    const { headers, ...others } = outcome.value;
    Object.assign(request, others);
    if (!headers) return;
    // Fastify lays these over the headers that were sent, and types their names in lower case.
    request.headers = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  }
  return { [ROUTE]: route, config: { saywhy: route }, preValidation: hook, errorHandler };
}
