import type { AnySchema } from "../../engine/types";
import { demand } from "../../errors/mistake";
import type { Finding, InteropOptions } from "./findings";

/** What a library made of an input. */
export type Judgment = { readonly value: unknown; readonly findings?: undefined } | { readonly findings: Finding[] };

/** The circumstances of one run of a foreign schema. */
export interface Call {
  /** Whether the caller takes a promise: gladly, only where it must be, or not at all. */
  readonly waits: "freely" | "if-needed" | undefined;
  readonly context: unknown;
  readonly options: InteropOptions<unknown>;
}

/** What `adopt` needs to know of a validator. */
export interface Library<Source = never> {
  owns(source: object): boolean;
  judge(source: Source, input: unknown, call: Call): Judgment | Promise<Judgment>;
  outline(source: Source): AnySchema;
}

/** For a library that learns only by running a schema that it is async, and then throws a message of `asyncForm`. */
export function nowOrLater(
  waits: Call["waits"],
  asyncForm: RegExp,
  now: () => Judgment,
  later: () => Promise<Judgment>,
): Judgment | Promise<Judgment> {
  if (waits === "freely") return later();
  try {
    return now();
  } catch (thrown) {
    if (!asyncForm.test(`${(thrown as Error | undefined)?.message}`)) throw thrown;
    demand(waits, "async rules need validateAsync");
    return later();
  }
}
