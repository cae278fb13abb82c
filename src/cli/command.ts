import { type ParseArgsConfig, parseArgs } from "node:util";
import { wholeTag } from "../fluent/node/files";
import type { Tag } from "../fluent/tags";
import { escapeControls } from "../report/text";

/** What a command can see of its process. */
export interface Terminal {
  /** Writes a line to standard output. */
  print(text: string): void;
  /** Writes one escaped line to standard error. */
  warn(text: string): void;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** 0: all is well. 1: errors were found. 2: the command could not do its work. */
export type Status = 0 | 1 | 2;

export interface Command {
  readonly help: string;
  run(args: string[], terminal: Terminal): Status | Promise<Status>;
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "not a folder",
  EISDIR: "a folder, not a file",
  EACCES: "permission denied",
  EEXIST: "it exists already",
};

/** The cause of a failure in one line. */
export function causeOf(error: unknown, file?: string): string {
  const { code = "", path = file, message = `${error}` } = Object(error) as NodeJS.ErrnoException;
  const cause = FILE_PROBLEMS[code] ?? message.replace(/^saywhy: /, "").replace(/\n(Require stack:| +at )[\s\S]*/, "");
  return path ? `${path}: ${cause}` : cause;
}

type Options = NonNullable<ParseArgsConfig["options"]>;

export function readArguments<const Known extends Options>(args: string[], options: Known) {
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

export function demandTag(given: string): Tag {
  const tag = wholeTag(given);
  if (!tag) throw new Error(`"${given}" is not a language tag such as de or pt-BR`);
  return tag;
}

/** JSON on one line. `JSON.stringify` alone lets some characters through that a terminal would obey. */
export const toJson = (value: unknown) => escapeControls(JSON.stringify(value));
