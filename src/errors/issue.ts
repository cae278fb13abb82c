import { setOwn } from "./own";
import { type Param, type Params, toParam } from "./param";
import type { Path } from "./path";
import { sharedMap } from "./shared-map";

/** What is wrong, as data: no language and no submitted value. */
export interface Issue {
  readonly code: string;
  readonly params: Params;
  /** What else a sentence may depend on, such as the kind of control. Absent when there is nothing. */
  readonly hints?: Params;
  /** A fixed sentence, which wins over every translator. */
  readonly message?: string;
  /** A Fluent id to try before the code. */
  readonly messageId?: string;
  /** The code that a `code` option replaced. Its message serves until the new code has one. */
  readonly baseCode?: string;
  /** A sentence from elsewhere, such as a server, shown when the code has no message. */
  readonly fallbackMessage?: string;
  /** The part of an HTTP request that the issue is in: `"body"`, `"query"`, … */
  readonly in?: string;
}

export interface MessageInfo {
  readonly code: string;
  readonly path: Path;
  readonly locale: string;
  readonly label: string;
}

export type MessageFn<Given = Params> = (params: Given & Params, info: MessageInfo) => string;

/** The options with which any rule, schema or issue can be worded. */
export interface Wording<Given = Params> {
  /** A sentence or a function that gives one. It wins in every view, with any translator. */
  readonly message?: string | MessageFn<Given> | undefined;
  /** A Fluent id to try first. The code stays. */
  readonly messageId?: string | undefined;
  /** Replaces the code. */
  readonly code?: string | undefined;
  /** More variables for the message. */
  readonly params?: object | undefined;
}

/** The options of `issue`. */
export interface IssueOptions<Given = Params> extends Wording<Given> {
  /** Variables that only refine the sentence, and are no part of what is wrong. Never a submitted value. */
  readonly hints?: object | undefined;
}

// A function on the issue, even a hidden one, would stop it from crossing a React server action.
let shared: WeakMap<Issue, MessageFn> | undefined;
const messageFns = () => (shared ??= sharedMap(Symbol.for("saywhy.messageFns")));

export const ownMessage = (of: Issue): string | MessageFn | undefined => of.message ?? messageFns().get(of);

export function toParams(given: object): Params {
  const safe: Record<string, Param> = {};
  for (const name of Object.keys(given)) {
    const value = (given as Record<string, unknown>)[name];
    if (value !== undefined) setOwn(safe, name, toParam(value));
  }
  return safe;
}

/** Makes an issue. Programs get it by way of `typed-issue.ts`. */
export function issue(code: string, params?: object, options: IssueOptions = {}): Issue {
  const { message, messageId, code: newCode } = options;
  const made: { -readonly [Key in keyof Issue]: Issue[Key] } = {
    code: newCode ?? code,
    params: toParams({ ...params, ...options.params }),
  };
  const hints = options.hints && toParams(options.hints);
  if (hints && Object.keys(hints).length) made.hints = hints;
  if (made.code !== code) made.baseCode = code;
  if (messageId) made.messageId = messageId;
  if (typeof message === "string") made.message = message;
  else if (message) messageFns().set(made, message);
  return made;
}

/** An issue that many results share. Being frozen also lets a translator remember its sentence. */
export function constantIssue(code: string, params?: object, options?: IssueOptions<never>): Issue {
  return freeze(issue(code, params, options as Wording));
}

function freeze<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

/** A copy of an issue with these params in place of its own. */
export function withParams(original: Issue, params: object): Issue {
  const made = issue(original.code, params, { message: ownMessage(original) });
  return Object.assign(made, original, { params: made.params });
}

/** A copy of an issue with more wording options applied. Its params and hints stay, beside any new ones. */
export function reword(original: Issue, options: IssueOptions): Issue {
  const message = options.message ?? ownMessage(original);
  const made = issue(original.baseCode ?? original.code, original.params, {
    ...options,
    code: options.code ?? original.code,
    message,
    hints: { ...original.hints, ...options.hints },
  });
  const { message: _replaced, ...rest } = original;
  return Object.assign(made, { ...rest, ...made });
}
