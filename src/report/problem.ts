import { issue } from "../errors/issue";
import { formatPath } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { serialize, type WireError } from "./serialize";
import type { Translator } from "./translator";

export interface ProblemError extends WireError {
  /** A JSON Pointer in URI fragment form: `#/members/1/email`. */
  pointer: string;
  detail: string;
}

/** An RFC 9457 problem, to be sent as `application/problem+json`. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  version: 1;
  errors: ProblemError[];
}

export interface ProblemOptions {
  /** Default: 422. */
  readonly status?: number | undefined;
  /** A URI that names the kind of problem. Default: `urn:saywhy:problem:validation`. */
  readonly type?: string | undefined;
}

// `encodeURI` throws on half a surrogate pair, which a key can hold. `path` still has the exact key.
const toFragment = (pointer: string) => `#${encodeURI(pointer.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("#", "%23")}`;

/** An RFC 9457 reply. The translator words its title from the code `problem-title`. */
export function toProblem(tree: ErrorTree, translator: Translator, options: ProblemOptions = {}): Problem {
  const { status = 422, type = "urn:saywhy:problem:validation" } = options;
  const { version, errors } = serialize(tree, translator);
  return {
    type,
    title: translator(issue("problem-title", { status }), []) || "Validation failed",
    status,
    version,
    errors: errors.map((error) =>
      Object.assign(error, { pointer: toFragment(formatPath(error.path, "pointer")), detail: error.message ?? "" }),
    ),
  };
}
