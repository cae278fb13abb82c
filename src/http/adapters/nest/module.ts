import { BadRequestException, type DynamicModule, HttpException, Inject } from "@nestjs/common";
import { type AbstractHttpAdapter, APP_FILTER, HttpAdapterHost } from "@nestjs/core";
import { demandLocalizer, demandRoute } from "../../mistakes";
import type { HttpOptions } from "../../options";
import { admitOtherTypes } from "../fastify-parsers";
import { rejectionOfParser } from "../parser-errors";
import { ProblemFilter } from "./filter";
import { OPTIONS, type PlatformRequest } from "./pipes";

function withCause(error: unknown): unknown {
  if (!rejectionOfParser(error)) return error;
  const { message, status, statusCode = status } = error as Error & { status: number; statusCode?: number };
  const options = { cause: error };
  return statusCode === 400
    ? new BadRequestException(message, options)
    : new HttpException(message, statusCode, options);
}

/**
 * Before version 12, Nest swaps a parser's error for an exception that has only its English message. This makes the
 * exception first, with the error as its cause. Nest installs its error handler after the modules have started.
 */
function keepCauses(adapter: AbstractHttpAdapter): void {
  const install = adapter.setErrorHandler.bind(adapter);
  adapter.setErrorHandler = (handler, prefix) =>
    install(
      // Express knows an error handler by its four parameters.
      (error: unknown, request: unknown, response: unknown, next: unknown) =>
        handler(withCause(error), request, response, next),
      prefix,
    );
}

/** Holds the options that routes share, and installs the exception filter that answers in the caller's language. */
export class SaywhyModule {
  constructor(private readonly host: HttpAdapterHost) {}

  /**
   * Import this once, in the root module.
   *
   * @example @Module({ imports: [SaywhyModule.forRoot({ localizer })] })
   */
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
    // An application context or a microservice has none.
    if (!httpAdapter) return;
    keepCauses(httpAdapter);
    if (httpAdapter.getType() === "fastify") admitOtherTypes(httpAdapter.getInstance(), () => true);
  }
}
Inject(HttpAdapterHost)(SaywhyModule, undefined, 0);
