import { type Issue, issue } from "../errors/issue";
import { isRecord } from "../errors/own";
import type { ErrorTree } from "../errors/tree";
import {
  applyOptions,
  extendPath,
  type Finding,
  foreignIssue,
  type InteropOptions,
  listOf,
  toTree,
  valueAt,
} from "./findings";
import { quotes } from "./quoting";
import { isValibotIssue, valibotFindings } from "./valibot";
import { isZodIssue, zodFindings } from "./zod";

/** An issue of any Standard Schema. */
interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const isOurs = (given: object): given is Issue =>
  "code" in given && typeof given.code === "string" && "params" in given && isRecord(given.params);

/** The message was worded for one reader. It is kept only for a code that has no other. */
function restored({ code, params, baseCode, messageId, message }: Issue): Issue {
  const made = issue(baseCode ?? code, params, { code, messageId });
  const isTerse = message === code || message === `${code} ${JSON.stringify(params)}`;
  return isTerse ? made : { ...made, fallbackMessage: message };
}

function findingsOf(given: ForeignIssue, input: unknown, options: InteropOptions<ForeignIssue>): Finding[] {
  if (isValibotIssue(given)) return valibotFindings(given, options as InteropOptions<unknown>);
  // A refinement of Zod's and our own issue can look alike; Zod's reader keeps the code and params of both.
  if (isZodIssue(given)) return zodFindings(given, input, options);
  const keys = Array.from(given.path ?? [], (step) => (typeof step === "object" ? step.key : step));
  if (isOurs(given)) {
    const own = restored(given);
    return applyOptions(
      [{ path: extendPath([], keys, undefined), issue: own, isFinal: true }],
      given,
      own.fallbackMessage,
      options,
    );
  }
  const path = extendPath([], keys, input);
  const value = valueAt(input, path);
  // ArkType ends a message with what it was given, and attaches that as `data`.
  const message = given.message.replace(/ \(was .*/s, "");
  const shown = [value, (given as { data?: unknown }).data].some((each) => quotes(message, each)) ? undefined : message;
  return applyOptions(
    [{ path, issue: value == null ? issue("required") : foreignIssue("custom", shown) }],
    given,
    shown,
    options,
  );
}

/**
 * The issues of any Standard Schema as a tree. Those of saywhy, Zod and Valibot get their codes; any
 * other keeps its message. With `input`, a missing field is `required`, and a message that quotes
 * the submitted value is left out.
 */
export function fromStandard<Foreign extends ForeignIssue>(
  issues: readonly Foreign[] | null | undefined,
  input?: unknown,
  options: InteropOptions<Foreign> = {},
): ErrorTree {
  return toTree(
    listOf(issues, "fromStandard needs a list of issues").flatMap((one) =>
      findingsOf(one, input, options as InteropOptions<ForeignIssue>),
    ),
  );
}
