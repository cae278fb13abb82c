import { type Issue, issue } from "../errors/issue";
import { originalCode } from "../errors/original-code";
import { isRecord } from "../errors/own";
import type { ErrorTree } from "../errors/tree";
import { arkFindings, isArkError } from "./arktype/arktype";
import { builtIn } from "./shared/built-in";
import { applyOptions, type Finding, foreignIssue, type InteropOptions, listOf, toTree } from "./shared/findings";
import { rootSpot, type Spot, spotBelow } from "./shared/places";
import { quotes } from "./shared/quoting";
import { isValibotIssue } from "./valibot/issue";
import { valibotFindings } from "./valibot/valibot";
import { isZodIssue } from "./zod/issue";
import { zodFindings } from "./zod/zod";

/** An issue of any Standard Schema. */
export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const isOurs = (given: object): given is Issue =>
  "code" in given && typeof given.code === "string" && "params" in given && isRecord(given.params);

/** The message was worded for one reader. It is kept only for a code that has no other. */
function restored(given: Issue): Issue {
  const { code, params, hints, messageId, message } = given;
  const made = issue(originalCode(given), params, { code, messageId, hints });
  const isTerse = message === code || message === `${code} ${JSON.stringify(params)}`;
  return isTerse ? made : { ...made, fallbackMessage: message };
}

export function standardFindings(given: ForeignIssue, root: Spot, options: InteropOptions<ForeignIssue>): Finding[] {
  if (isValibotIssue(given)) return valibotFindings(given, options as InteropOptions<unknown>);
  if (isArkError(given)) return arkFindings(given, root, options as InteropOptions<unknown>);
  // A refinement of Zod's and our own issue can look alike; Zod's reader keeps the code and params of both.
  if (isZodIssue(given)) return zodFindings([given], root, options);
  const keys = Array.from(given.path ?? [], (step) => (typeof step === "object" ? step.key : step));
  if (isOurs(given)) {
    const own = restored(given);
    return applyOptions(
      [{ path: spotBelow(rootSpot(undefined), keys).path, issue: own, isFinal: true }],
      given,
      () => own.fallbackMessage,
      options,
    );
  }
  const { path, value } = spotBelow(root, keys);
  // A message may end with what was given, which an issue may also attach as `data`.
  const message = given.message.replace(/ \(was .*/s, "");
  const shown = [value, (given as { data?: unknown }).data].some((each) => quotes(message, each)) ? undefined : message;
  return applyOptions(
    [{ path, issue: value == null ? builtIn("required") : foreignIssue("custom", shown) }],
    given,
    () => shown,
    options,
  );
}

/**
 * The issues of any Standard Schema as a tree. Those of saywhy, Zod, Valibot and ArkType get their codes;
 * any other keeps its message. With `input`, a missing field is `required`, and a message that quotes
 * the submitted value is left out.
 */
export function fromStandard<Foreign extends ForeignIssue>(
  issues: readonly Foreign[] | null | undefined,
  input?: unknown,
  options: InteropOptions<Foreign> = {},
): ErrorTree {
  return toTree(
    listOf(issues, "fromStandard needs a list of issues").flatMap((one) =>
      standardFindings(one, rootSpot(input), options as InteropOptions<ForeignIssue>),
    ),
  );
}
