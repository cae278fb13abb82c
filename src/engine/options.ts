import { demand } from "../errors/mistake";

export type UnknownKeys = "reject" | "strip" | "keep";

export const MAX_ERRORS = 1000;
export const MAX_DEPTH = 256;

/** How one call validates. */
export interface ValidateOptions<Context = unknown> {
  /** Handed to custom rules. */
  readonly context?: Context;
  /** Stops async validation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** For objects without an `unknownKeys` rule. Default: `"reject"`. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** Reports one error for each field at most. */
  readonly firstErrorOnly?: boolean | undefined;
  /** Adds a `value` param to errors on scalars, except under `secret()`. */
  readonly includeValues?: boolean | undefined;
  /** The zone whose calendar says what day it is, such as `"Europe/Berlin"`. Default: UTC. */
  readonly timeZone?: string | undefined;
  /** Past this many errors work stops and the root gains `too-many-errors`. Default: 1,000. */
  readonly maxErrors?: number | undefined;
  /** A container nested deeper than this is `too-deep`. Default: 256. */
  readonly maxDepth?: number | undefined;
}

export interface AsyncOptions {
  /** How many async rules may run at once. Default: 16. */
  readonly concurrency?: number | undefined;
}

export const demandKeyMode = (mode: string) =>
  demand(mode === "reject" || mode === "strip" || mode === "keep", 'unknownKeys needs "reject", "strip" or "keep"');
