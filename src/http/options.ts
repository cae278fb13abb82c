import type { InferContext, ValidateOptions } from "../engine/types";
import type { AsyncOptions } from "../engine/validate";
import type { ErrorTree } from "../errors/tree";
import type { FluentTranslator, Localizer, TranslatorOptions } from "../fluent/index";
import type { Format } from "../input/index";
import type { Problem } from "../report/problem";
import type { Wanted } from "../wording/tags";

/** What the `reply` option shapes. */
export interface ReplyDetails {
  /** The errors of all parts, merged, each at its path inside its part. */
  readonly errors: ErrorTree;
  readonly translator: FluentTranslator;
  readonly status: number;
  /** What would be sent without the option. */
  readonly problem: Problem;
}

/** How errors are answered. `Source` is the request as the framework knows it. */
export interface ReplyOptions<Source = Request> extends TranslatorOptions {
  readonly localizer: Localizer;
  /**
   * The reader's tag or tags, from a profile, say. They are tried before the cookie and `Accept-Language`.
   * When a framework's parser fails, this may run before authentication has.
   */
  readonly language?: ((request: Source) => Wanted | Promise<Wanted>) | undefined;
  /** The name of a cookie that holds the language. It is tried before `Accept-Language`, and adds `Cookie` to `Vary`. */
  readonly languageCookie?: string | undefined;
  /** The request headers that `language` reads, to be named in `Vary`. */
  readonly vary?: readonly string[] | undefined;
  /** For a request that could be read but is not valid. Default: 422. */
  readonly status?: number | undefined;
  /** Gives the JSON to send in place of the problem. */
  readonly reply?: ((details: ReplyDetails) => unknown) | undefined;
}

/** How a body is read. */
export interface BodyOptions {
  /** Accepted beside JSON and forms. */
  readonly formats?: readonly Format[] | undefined;
  /** Accepts only these of the media types that could be read. */
  readonly mediaTypes?: readonly string[] | undefined;
  /** Default: 1 MiB, and 16 MiB for multipart. */
  readonly maxBytes?: number | undefined;
}

/** The options that do not depend on a route's schemas. */
export interface HttpOptions<Source = Request>
  extends ReplyOptions<Source>,
    BodyOptions,
    Omit<ValidateOptions, "context">,
    AsyncOptions {
  /** Reads numbers and dates in forms and queries as the reader writes them: `1.234,5` in German. */
  readonly localNumbers?: boolean | undefined;
}

/** What the rules of all parts need. */
export type ContextOf<Schemas> = InferContext<NonNullable<Schemas[keyof Schemas]>>;

/** `Given` is required when the schemas need a context. */
export type WithContext<Schemas, Given> =
  unknown extends ContextOf<Schemas>
    ? { readonly context?: Given }
    : [ContextOf<Schemas>] extends [never]
      ? { readonly context?: unknown }
      : { readonly context: Given };

/** In an adapter the context is made for each request. */
export type ContextOption<Schemas, Source> = WithContext<
  Schemas,
  (request: Source) => ContextOf<Schemas> | Promise<ContextOf<Schemas>>
>;

/** A route's options over the application's, which can be left out unless a context is needed. */
export type RouteArguments<Schemas, Source, Options = Partial<HttpOptions<Source>> & ContextOption<Schemas, Source>> =
  unknown extends ContextOf<Schemas> ? [options?: Options] : [options: Options];

export type RouteOptions<Source> = HttpOptions<Source> & { readonly context?: (request: Source) => unknown };
