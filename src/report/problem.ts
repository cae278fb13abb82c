import { issue } from "../errors/issue";
import { appendStep, type Path } from "../errors/path";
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

/** Most keys need no escaping. */
const isPlain = (step: Path[number]) => typeof step === "number" || /^\w*$/.test(step);

// `encodeURI` throws on half a surrogate pair, which a key can hold. `path` still has the exact key.
const escaped = (step: Path[number]) =>
  encodeURI(appendStep("", step, "pointer").replace(/\p{Cs}/gu, "\ufffd")).replaceAll("#", "%23");

function toFragment(path: Path): string {
  let fragment = "#";
  for (const step of path) fragment += isPlain(step) ? `/${step}` : escaped(step);
  return fragment;
}

/** An RFC 9457 reply. The translator words its title from the code `problem-title`. */
export function toProblem(tree: ErrorTree, translator: Translator, options: ProblemOptions = {}): Problem {
  const { status = 422, type = "urn:saywhy:problem:validation" } = options;
  const { version, errors } = serialize(tree, translator);
  for (const error of errors as ProblemError[]) {
    error.pointer = toFragment(error.path);
    error.detail = error.message ?? "";
  }
  const title = translator(issue("problem-title", { status }), []) || "Validation failed";
  return { type, title, status, version, errors: errors as ProblemError[] };
}
