import { causeOf } from "../build/cause";
import { version } from "../build/package";
import { getOwn } from "../errors/own";
import type { Command, Status, Terminal } from "./command";

// Loaded on demand, so that `validate` does not wait for the Fluent parser.
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  validate: () => import("./validate/command"),
  check: () => import("./check/command"),
  build: () => import("./build/command"),
  preview: () => import("./preview/command"),
  "new-locale": () => import("./new-locale/command"),
};

const HELP = `Usage: saywhy <command> [options]

  validate <schema module> <file>...   Check documents against a schema
  check <folder>                       Find mistakes in .ftl files
  build <folder> --out <dir>           Turn .ftl files into modules with types
  preview <tag>...                     Show every message of a language
  new-locale <tag>                     Start a .ftl file for a language

  -h, --help      Show this, or a command's options
  -v, --version   Show the version

Exit status: 0 if all is well, 1 if errors were found, 2 for a wrong call or an unreadable file.`;

async function dispatch(args: string[], terminal: Terminal): Promise<Status> {
  const [name = "", ...rest] = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  const options = [name, ...(rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest)];
  const command = (await getOwn(COMMANDS, name)?.())?.command;
  if (options.includes("--help") || options.includes("-h")) terminal.print(command?.help ?? HELP);
  else if (options.includes("--version") || options.includes("-v")) terminal.print(version());
  else if (command) return command.run(rest, terminal);
  else {
    const problem = name ? `"${name}" is not a command` : "no command given";
    throw new Error(`${problem}: use ${Object.keys(COMMANDS).join(", ")} or --help`);
  }
  return 0;
}

/** Runs the `saywhy` command. Whatever goes wrong becomes one line and status 2. */
export const run = (args: string[], terminal: Terminal): Promise<Status> =>
  dispatch(args, terminal).catch((error) => {
    terminal.warn(causeOf(error));
    return 2;
  });
