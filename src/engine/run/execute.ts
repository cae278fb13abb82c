import type { Code } from "../../errors/codes";
import { issue } from "../../errors/issue";
import { demandCount } from "../../errors/mistake";
import { engineOf } from "../engine-of";
import type { AnySchema, InputReader, State } from "../model";
import { demandKeyMode, MAX_DEPTH, MAX_ERRORS, type ValidateOptions } from "../options";
import type { Result } from "../result";
import { failureOf } from "../state";

/** The result of a run in which nothing waits any more. */
export function conclude(schema: AnySchema, value: unknown, state: State): Result {
  if (state.failure) for (const finish of schema["~engine"].finishers) finish(state.failure, state, schema);
  if (state.room < 0) {
    const max = state.options.maxErrors ?? MAX_ERRORS;
    failureOf(state).tree.errors.push(issue("too-many-errors" satisfies Code, { max }));
  }
  return state.failure ? { ok: false, errors: state.failure.tree } : { ok: true, value };
}

const NO_OPTIONS: ValidateOptions = {};

/** Validates. The result is a promise if the schema has async rules or something had to wait, which `mayWait` must allow. */
export function execute(
  schema: AnySchema,
  input: unknown,
  options: ValidateOptions = NO_OPTIONS,
  mayWait?: boolean | "if-needed",
  read?: InputReader,
): Result | Promise<Result> {
  const { run, findAsync } = engineOf(schema);
  const { maxErrors = MAX_ERRORS, maxDepth = MAX_DEPTH } = options;
  if (options !== NO_OPTIONS) {
    demandCount("maxErrors", maxErrors, 1);
    demandCount("maxDepth", maxDepth);
    if (options.unknownKeys !== undefined) demandKeyMode(options.unknownKeys);
  }
  const state: State = {
    root: input,
    options,
    read,
    failure: undefined,
    place: undefined,
    owner: undefined,
    room: maxErrors,
    depthLeft: maxDepth,
    waiting: mayWait ? { manner: mayWait === true ? "freely" : mayWait } : undefined,
  };
  const runAsync = findAsync?.(schema);
  if (runAsync) return runAsync(schema, state);
  const value = run(input, state);
  return state.waiting?.driver?.finish(schema, value, state) ?? conclude(schema, value, state);
}
