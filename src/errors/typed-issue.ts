import type { Code, IssueParams } from "./codes";
import { type Issue, type IssueOptions, type MessageFn, issue as untyped } from "./issue";
import type { Param } from "./param";

// Global, because a program may see this package's types both as ES modules and as CommonJS.
declare global {
  /** The params of each of an app's codes. `saywhy build` writes them to `codes.d.ts`. */
  interface SaywhyCodes {}
}

type KnownCode = Code | keyof SaywhyCodes;

/** Any code, of which editors offer those that have a message. */
export type AnyCode = KnownCode | (string & {});

/** An issue whose code the compiler knows. A plain `Issue` passes for any. */
export interface CodedIssue<Of> extends Issue {
  /** Only for the compiler: it is never there. */
  readonly "~code"?: Of;
}

/** What `issue` makes this param from. */
type Raw<Made> = Param extends Made
  ? unknown
  : Made | (Made extends { kind: "bigint" } ? bigint : never) | (Made extends { kind: "instant" } ? Date : never);

type RawParams<Made> = { readonly [Name in keyof Made]: Raw<Made[Name]> };

type ParamsOf<Of> = Of extends Code ? RawParams<IssueParams[Of]> : SaywhyCodes[Of & keyof SaywhyCodes];

type Rest<Given> = [keyof Given] extends [never]
  ? [params?: Readonly<Record<string, never>>, options?: IssueOptions]
  : Partial<Given> extends Given
    ? [params?: Given, options?: IssueOptions]
    : [params: Given, options?: IssueOptions];

type Worded = { readonly message: string | MessageFn } | { readonly messageId: string } | { readonly code: string };

interface TypedIssue {
  /** Makes an issue that says how it is worded, and so may have any code. */
  (code: string, params: object | undefined, options: IssueOptions & Worded): Issue;
  /** Makes an issue of a code that has a message, with the params that the message shows. */
  <Of extends KnownCode>(code: Of, ...rest: Rest<ParamsOf<Of>>): CodedIssue<Of>;
}

type IssueMaker = [keyof SaywhyCodes] extends [never]
  ? (code: string, params?: object, options?: IssueOptions) => Issue
  : TypedIssue;

/**
 * Makes an issue. Bigints and Dates become `{ kind, value }`, and any other param is made safe. In a program that
 * includes the `codes.d.ts` of `saywhy build`, the code and its params are checked.
 *
 * @example issue("odd-team", { count: 3 })
 */
export const issue: IssueMaker = untyped as IssueMaker;
