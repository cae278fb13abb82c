import {
  type ArgumentMetadata,
  type ArgumentsHost,
  Catch,
  createParamDecorator,
  type DynamicModule,
  type ExceptionFilter,
  HttpException,
  Inject,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import { APP_FILTER, HttpAdapterHost } from "@nestjs/core";
import { demand } from "../errors/mistake";
import { json } from "../input/index";
import { ValidationError } from "../report/validation-error";
import { object } from "../schema/object";
import type { AnySchema, Infer, OptionsArgument, Schema, ValidateOptions } from "../schema/types";
import type { Content, Fields } from "./body";
import { checkContent, checkRequest, demandLocalizer, demandRoute, type Values } from "./check";
import { admitOtherTypes } from "./fastify-parsers";
import { type NodeRequest, type NodeResponse, nodeIncoming, sendFailure } from "./node";
import { type Failure, failureOf } from "./reply";
import { failureOfCheck, failureOfParser, rememberRoute, routeOf } from "./thrown";
import type { HttpOptions, OnlyParts, RequestSchemas, RouteArguments, RouteOptions } from "./types";

// Decorators are called rather than written, so that this compiles the same under any tsconfig.

export type { RequestValue } from "./types";

/** The request of either platform. Annotate a callback's parameter to get Express's or Fastify's own. */
export type PlatformRequest = Pick<NodeRequest, "method" | "url" | "headers">;

const OPTIONS = Symbol.for("saywhy.options");

/** Takes a failure from a pipe to the filter. */
class InvalidRequest extends ValidationError {
  constructor(readonly failure: Failure) {
    super({ errors: [], properties: failure.parts });
  }
}

interface Declared {
  readonly schemas: RequestSchemas;
  readonly options: Partial<RouteOptions<NodeRequest>> | undefined;
}

/** A pipe is given no request, so the decorator hands it one as the value. */
class RequestPipe implements PipeTransform {
  constructor(private readonly shared?: HttpOptions<NodeRequest>) {}

  async transform({ schemas, options, host }: Declared & { host: ArgumentsHost }): Promise<Values> {
    demand(this.shared, "@Valid() needs SaywhyModule.forRoot({ localizer }) among the imports");
    const settings = { ...this.shared, ...options };
    const request = host.switchToHttp().getRequest<NodeRequest>();
    rememberRoute(request, { schemas, options: settings });
    const outcome = await checkRequest(nodeIncoming(request, host.switchToHttp().getResponse()), schemas, settings);
    if (outcome.failure) throw new InvalidRequest(outcome.failure);
    return outcome.value;
  }
}
Inject(OPTIONS)(RequestPipe, undefined, 0);
Optional()(RequestPipe, undefined, 0);

/**
 * Checks all parts of the request together, and gives the parameter their values.
 *
 * @example create(@Valid(schemas) { body, query }: RequestValue<typeof schemas>) {}
 */
export function Valid<Schemas extends RequestSchemas, Source extends PlatformRequest = PlatformRequest>(
  schemas: OnlyParts<Schemas>,
  ...options: RouteArguments<Schemas, Source>
): ParameterDecorator;
export function Valid(schemas: RequestSchemas, options?: Declared["options"]): ParameterDecorator {
  demandRoute(schemas, options);
  return createParamDecorator((_, host) => ({ schemas, options, host }))(RequestPipe);
}

/**
 * Checks one argument. A query or a param is read as text; anything else is taken as JSON.
 *
 * @example find(@Param("id", new SchemaPipe(s.number(s.integer()))) id: number) {}
 */
export class SchemaPipe<Of extends AnySchema> implements PipeTransform<unknown, Promise<Infer<Of>>> {
  private readonly options: ValidateOptions;

  constructor(
    private readonly schema: Of,
    ...[options = {}]: OptionsArgument<Of>
  ) {
    demandRoute({ body: schema });
    this.options = options;
  }

  async transform(value: unknown, { type, data: key }: ArgumentMetadata): Promise<Infer<Of>> {
    const part = type === "param" ? "params" : type === "query" ? type : "body";
    // Under its key, a single field keeps its path and its label.
    const isField = type !== "custom" && typeof key === "string";
    const schema = isField ? object({ [key]: this.schema }) : this.schema;
    const input = isField ? { [key]: value } : value;
    const content: Content = part === "body" ? { decoded: input, format: json } : { fields: { ...(input as Fields) } };
    const options: ValidateOptions = part === "params" ? { unknownKeys: "strip", ...this.options } : this.options;
    const result = await checkContent(schema as Schema, content, options);
    if (!result.ok) throw new InvalidRequest(failureOf({ [part]: result.errors }));
    return isField ? (result.value as Record<string, unknown>)[key] : result.value;
  }
}

function failureIn(error: unknown, setting?: Parameters<typeof failureOfParser>[1], schemas?: RequestSchemas) {
  if (error instanceof InvalidRequest) return error.failure;
  // Nest wraps the errors of its platform's parsers.
  return (
    failureOfCheck(error, schemas) ?? failureOfParser(error instanceof HttpException ? error.cause : error, setting)
  );
}

class ProblemFilter implements ExceptionFilter {
  constructor(private readonly shared: HttpOptions<NodeRequest>) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    if (host.getType() !== "http") throw error;
    const request = host.switchToHttp().getRequest<NodeRequest & { routeOptions?: { bodyLimit?: number } }>();
    const response = host.switchToHttp().getResponse<NodeResponse>();
    const raw = "raw" in response ? response.raw : response;
    if (raw.headersSent) return void raw.destroy();
    const { schemas, options = this.shared } = routeOf<NodeRequest>(request) ?? {};
    const setting = { ...options, rawBody: request.rawBody, bodyLimit: request.routeOptions?.bodyLimit };
    await sendFailure(request, response, failureIn(error, setting, schemas)!, options);
  }
}

// Nest picks a filter by `instanceof`. A filter that caught everything would hide the application's own.
const Answerable = Object.defineProperty(class {}, Symbol.hasInstance, {
  value: (error: unknown) => !!failureIn(error),
});
Catch(Answerable)(ProblemFilter);

/** Holds the options that routes share, and installs the exception filter that answers in the caller's language. */
export class SaywhyModule {
  constructor(private readonly host: HttpAdapterHost) {}

  /** @example @Module({ imports: [SaywhyModule.forRoot({ localizer })] }) */
  static forRoot<Source extends PlatformRequest = PlatformRequest>(options: HttpOptions<Source>): DynamicModule {
    demandLocalizer(options);
    demandRoute({}, options);
    const providers = [
      { provide: OPTIONS, useValue: options },
      { provide: APP_FILTER, useValue: new ProblemFilter(options as HttpOptions<PlatformRequest>) },
    ];
    return { module: SaywhyModule, global: true, providers, exports: [OPTIONS] };
  }

  onModuleInit(): void {
    const { httpAdapter } = this.host;
    if (httpAdapter?.getType() === "fastify") admitOtherTypes(httpAdapter.getInstance(), () => true);
  }
}
Inject(HttpAdapterHost)(SaywhyModule, undefined, 0);
