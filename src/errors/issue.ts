import { setOwn } from "./own";
import { type Param, type Params, toParam } from "./param";
import type { Path } from "./path";

/** What is wrong, as data: no language and no submitted value. */
export interface Issue {
  readonly code: string;
  readonly params: Params;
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

// A function on the issue, even a hidden one, would stop it from crossing a React server action.
// The shared symbol lets the ESM and CJS builds, when both are loaded, read each other's issues.
const MESSAGE_FNS: unique symbol = /* @__PURE__ */ Symbol.for("saywhy.messageFns");
const shared = globalThis as { [MESSAGE_FNS]?: WeakMap<Issue, MessageFn> };

export const ownMessage = (of: Issue): string | MessageFn | undefined => of.message ?? shared[MESSAGE_FNS]?.get(of);

/**
 * Makes an issue. Bigints and Dates become `{ kind, value }`, and any other param is made safe.
 *
 * @example issue("odd-team", { count: 3 })
 */
export function issue(code: string, params?: object, options: Wording = {}): Issue {
  const { message, messageId, code: newCode } = options;
  const safe: Record<string, Param> = {};
  for (const [name, value] of Object.entries({ ...params, ...options.params })) {
    if (value !== undefined) setOwn(safe, name, toParam(value));
  }
  const made: { -readonly [Key in keyof Issue]: Issue[Key] } = { code: newCode ?? code, params: safe };
  if (made.code !== code) made.baseCode = code;
  if (messageId) made.messageId = messageId;
  if (typeof message === "string") made.message = message;
  else if (message) (shared[MESSAGE_FNS] ??= new WeakMap()).set(made, message);
  return made;
}

/** An issue that many results share. Being frozen also lets a translator remember its sentence. */
export function constantIssue(code: string, params?: object, options?: Wording<never>): Issue {
  return freeze(issue(code, params, options as Wording));
}

function freeze<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

/** A copy of an issue with more wording options applied. */
export function reword(original: Issue, options: Wording): Issue {
  const message = options.message ?? ownMessage(original);
  const made = issue(original.baseCode ?? original.code, original.params, {
    ...options,
    code: options.code ?? original.code,
    message,
  });
  const { message: _replaced, ...rest } = original;
  return Object.assign(made, { ...rest, ...made });
}
