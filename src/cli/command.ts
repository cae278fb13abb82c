import { type ParseArgsConfig, parseArgs } from "node:util";
import { causeOf } from "../build/cause";
import { escapeControls } from "../report/text";

/** What a command can see of its process. */
export interface Terminal {
  /** Writes a line to standard output. */
  print(text: string): void;
  /** Writes one escaped line to standard error. */
  warn(text: string): void;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A person reads standard output, not a pipe or a file. */
  readonly isTerminal: boolean;
  readonly color: boolean;
}

/** Whether to print in color, by the conventions of `NO_COLOR` and `FORCE_COLOR`. */
export function wantsColor({ NO_COLOR, FORCE_COLOR, TERM }: Terminal["env"], isTerminal: boolean): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal && TERM !== "dumb";
}

/** 0: all is well. 1: errors were found. 2: the command could not do its work. */
export type Status = 0 | 1 | 2;

export interface Command {
  readonly help: string;
  run(args: string[], terminal: Terminal): Status | Promise<Status>;
}

type Options = NonNullable<ParseArgsConfig["options"]>;

type Arguments<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export function readArguments<const Known extends Options>(args: string[], options: Known): Arguments<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Error(`${causeOf(error).split(/\.\s/)[0]}. See --help.`);
  }
}

export function choose<const Choice extends string>(option: string, given: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === given.toLowerCase());
  if (!choice) throw new Error(`--${option} must be one of ${choices.join(", ")}, not "${given}"`);
  return choice;
}

export { demandTag } from "../build/tags";

/** JSON on one line. `JSON.stringify` alone lets some characters through that a terminal would obey. */
export const toJson = (value: unknown) => escapeControls(JSON.stringify(value));
