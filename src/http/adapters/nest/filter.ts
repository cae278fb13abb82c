import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from "@nestjs/common";
import { ValidationError } from "../../../report/validation-error";
import type { HttpOptions } from "../../options";
import type { RequestSchemas } from "../../parts";
import { type Rejection, rejectionOfCheck } from "../../rejection";
import { type NodeRequest, type NodeResponse, sendRejection } from "../node";
import { type ParserSetting, rejectionOfParser } from "../parser-errors";
import { routeOf } from "../routes";
import { InvalidDto, partOfDto } from "./dto";

/** Takes a rejection from a pipe to the filter. */
export class InvalidRequest extends ValidationError {
  constructor(readonly rejection: Rejection) {
    super({ errors: [], properties: rejection.parts });
  }
}

function rejectionIn(error: unknown, setting?: ParserSetting, schemas?: RequestSchemas) {
  if (error instanceof InvalidRequest) return error.rejection;
  // Nest wraps the errors of its platform's parsers.
  return (
    rejectionOfCheck(error, schemas) ?? rejectionOfParser(error instanceof HttpException ? error.cause : error, setting)
  );
}

export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly shared: HttpOptions<NodeRequest>) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    if (host.getType() !== "http") throw error;
    const request = host.switchToHttp().getRequest<NodeRequest & { routeOptions?: { bodyLimit?: number } }>();
    const response = host.switchToHttp().getResponse<NodeResponse>();
    const raw = "raw" in response ? response.raw : response;
    if (raw.headersSent) return void raw.destroy();
    const { schemas, options = this.shared } = routeOf<NodeRequest>(request) ?? {};
    const rawBody = request.headers["content-length"] === "0" ? "" : request.rawBody;
    const setting = { ...options, rawBody, bodyLimit: request.routeOptions?.bodyLimit };
    const rejection =
      error instanceof InvalidDto
        ? { parts: { [partOfDto(error, request)]: error.errors } }
        : rejectionIn(error, setting, schemas)!;
    await sendRejection(request, response, rejection, options);
  }
}

// Nest picks a filter by `instanceof`. A filter that caught everything would hide the application's own.
const Answerable = Object.defineProperty(class {}, Symbol.hasInstance, {
  value: (error: unknown) => !!rejectionIn(error),
});
Catch(Answerable)(ProblemFilter);
