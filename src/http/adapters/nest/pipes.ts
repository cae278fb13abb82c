import {
  type ArgumentMetadata,
  type ArgumentsHost,
  createParamDecorator,
  Inject,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import type { AnySchema, Infer, OptionsArgument, Schema, ValidateOptions } from "../../../engine/types";
import { demand } from "../../../errors/mistake";
import { json } from "../../../input/index";
import { object } from "../../../schema/object";
import type { Values } from "../../check";
import { type Content, checkContent } from "../../content";
import { pickParams } from "../../fields/params";
import { demandRoute } from "../../mistakes";
import type { HttpOptions, RouteArguments, RouteOptions } from "../../options";
import type { OnlyParts, RequestSchemas } from "../../parts";
import { rejectionOf } from "../../rejection";
import { checkNodeRequest, type NodeRequest } from "../node";
import { rememberRoute } from "../routes";
import { InvalidRequest } from "./filter";

/** The request of either platform. Annotate a callback's parameter to get Express's or Fastify's own. */
export type PlatformRequest = Pick<NodeRequest, "method" | "url" | "headers">;

/** The token under which `SaywhyModule` provides the shared options. */
export const OPTIONS = Symbol.for("saywhy.options");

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
    const checked = await checkNodeRequest(request, host.switchToHttp().getResponse(), schemas, settings);
    if (checked.rejection) throw new InvalidRequest(checked.rejection);
    return checked.value;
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
 * It sees no request: its options are those of `validate`, and its errors come without those of other arguments.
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
    const content: Content =
      part === "body"
        ? { decoded: input, format: json }
        : { fields: part === "params" ? pickParams(schema, input) : { ...(input as object) } };
    const options: ValidateOptions = part === "params" ? { unknownKeys: "strip", ...this.options } : this.options;
    const result = await checkContent(schema as Schema, content, options);
    if (!result.ok) throw new InvalidRequest(rejectionOf({ [part]: result.errors }));
    return isField ? (result.value as Record<string, unknown>)[key] : result.value;
  }
}
