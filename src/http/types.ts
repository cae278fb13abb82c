import type { ErrorTree } from "../errors/tree";
import type { ErrorTreeOf } from "../errors/typed-tree";
import type { FluentTranslator, Localizer, TranslatorOptions } from "../fluent/localizer";
import type { Wanted } from "../fluent/tags";
import type { Format } from "../input/index";
import type { Problem } from "../report/problem";
import type { AnySchema, Infer, InferContext, InferInput, ValidateOptions } from "../schema/types";
import type { AsyncOptions } from "../schema/validate";

/** In the order in which their errors are listed. */
export const PARTS = ["body", "query", "params", "headers"] as const;
export type Part = (typeof PARTS)[number];

/** A schema for each part of a request that is to be checked. */
export type RequestSchemas = { readonly [Name in Part]?: AnySchema };

/** Keeps a misspelt part, which would go unchecked, from compiling. */
export type OnlyParts<Schemas> = Schemas & { readonly [Name in Exclude<keyof Schemas, Part>]: never };

/** The valid value of each part that has a schema. */
export type RequestValue<Schemas extends RequestSchemas> = {
  -readonly [Name in keyof Schemas]: Infer<Extract<Schemas[Name], AnySchema>>;
};

export type RequestInput<Schemas extends RequestSchemas> = {
  -readonly [Name in keyof Schemas]: InferInput<Extract<Schemas[Name], AnySchema>>;
};

/** One tree, with a property for each part that has errors. */
export type RequestErrors<Schemas extends RequestSchemas> = Extract<ErrorTreeOf<RequestInput<Schemas>>, ErrorTree>;

/** The value of one part, or what the framework gives when the part has no schema. */
export type PartValue<Schemas extends RequestSchemas, Name extends Part, Otherwise> = Name extends keyof Schemas
  ? RequestValue<Schemas>[Name]
  : Otherwise;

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
  /** The reader's language, from a profile, say. It is tried before the cookie and `Accept-Language`. */
  readonly language?: ((request: Source) => Wanted | Promise<Wanted>) | undefined;
  /** The name of a cookie that holds the language. It is tried before `Accept-Language`. */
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

export type HeaderReader = (name: string) => string | undefined;

export type BodySource =
  /** Nobody has read it. `keep` gets the bytes, for whoever wants them next. */
  | {
      readonly chunks: AsyncIterable<Uint8Array>;
      readonly keep?: (bytes: Uint8Array<ArrayBuffer>) => void;
      /** A hook has replaced the stream, so the headers no longer tell its length or coding. */
      readonly isReplaced?: boolean;
    }
  /** The framework has read it. */
  | { readonly bytes: Uint8Array }
  /** The framework has parsed it too. */
  | { readonly parsed: unknown };

/** A request of any framework, as far as a reply needs it. */
export interface Caller<Source> {
  /** What the user's callbacks get. */
  readonly source: Source;
  /** Takes a name in lower case. */
  readonly header: HeaderReader;
}

/** A request of any framework. */
export interface Incoming<Source> extends Caller<Source> {
  readonly method: string;
  readonly url: string;
  readonly params: unknown;
  readonly signal: AbortSignal;
  headerNames(): Iterable<string>;
  body(): BodySource | undefined | Promise<BodySource | undefined>;
}
