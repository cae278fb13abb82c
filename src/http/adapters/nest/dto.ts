import { getOwn } from "../../../errors/own";
import { type ClassValidatorError, fromClassValidator } from "../../../interop/class-validator/class-validator";
import { ValidationError } from "../../../report/validation-error";
import type { Part } from "../../parts";
import type { NodeRequest } from "../node";

/** Takes the errors of a class-validator DTO from Nest's `ValidationPipe` to the filter. */
export class InvalidDto extends ValidationError {}

/**
 * For Nest's own `ValidationPipe`: an invalid DTO then gets the reply that `@Valid` gives, in the caller's language.
 * It needs `SaywhyModule` among the imports. The errors' `in` is the part that has most of the invalid fields. When
 * none was sent it is `body`, or `query` for a request that takes no body.
 *
 * @example app.useGlobalPipes(new ValidationPipe({ exceptionFactory }));
 */
export const exceptionFactory = (errors: readonly ClassValidatorError[]): ValidationError =>
  new InvalidDto(fromClassValidator(errors));

/** Nest does not say which part a DTO was made from. It is taken to be the one that has most of the invalid fields. */
export function partOfDto({ errors }: InvalidDto, request: NodeRequest & { readonly query?: unknown }): Part {
  const names = Object.keys(errors.properties ?? {});
  const sentIn = (fields: unknown) => names.filter((name) => getOwn(Object(fields), name) !== undefined).length;
  const expectsBody =
    request.method === "DELETE" ? "content-type" in request.headers : !["GET", "HEAD"].includes(request.method);
  const parts: Exclude<Part, "headers">[] = expectsBody ? ["body", "query", "params"] : ["query", "params"];
  return parts.reduce((best, part) => (sentIn(request[part]) > sentIn(request[best]) ? part : best));
}
