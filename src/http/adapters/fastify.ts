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
import { demand } from "../../errors/mistake";
import { demandLocalizer, demandRoute } from "../mistakes";
import type { HttpOptions, RouteArguments, RouteOptions } from "../options";
import type { OnlyParts, PartValue, RequestSchemas } from "../parts";
import { rejectionOfCheck } from "../rejection";
import { admitOtherTypes, keepJsonBytes } from "./fastify-parsers";
import { checkNodeRequest, sendRejection } from "./node";
import { rejectionOfParser } from "./parser-errors";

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
  const rejection = rejectionOfCheck(error, route?.schemas) ?? rejectionOfParser(error, { ...options, bodyLimit });
  // Which types another route accepts is not known here.
  if (!rejection || (rejection.status === 415 && !readsBody(request))) throw error;
  await sendRejection(request, reply, rejection, options);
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
    const checked = await checkNodeRequest(request, reply, schemas, settings);
    if (checked.rejection) {
      await sendRejection(request, reply, checked.rejection, settings);
      return reply;
    }
    const { headers, ...others } = checked.value;
    Object.assign(request, others);
    if (!headers) return;
    // Fastify lays these over the headers that were sent, and types their names in lower case.
    request.headers = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  }
  return { [ROUTE]: route, config: { saywhy: route }, preValidation: hook, errorHandler };
}
