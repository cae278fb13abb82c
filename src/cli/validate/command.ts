import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import shipped from "saywhy/locales/all";
import { standInFunctions } from "../../build/catalog/functions";
import { causeOf } from "../../build/cause";
import { createLocalizer } from "../../fluent/localizer";
import { loadMessages } from "../../fluent/node";
import pseudo from "../../fluent/pseudo";
import { parseTag } from "../../wording/tags";
import { type Command, choose, readArguments, type Status, type Terminal } from "../command";
import { FOLDER_FLAGS, FOLDER_HELP, folderOptions } from "../folder-flags";
import { loadChecker } from "./checker";
import { FORMAT_NAMES, formatOfFile, loadFormat } from "./formats";
import { OUTPUT_NAMES, OUTPUTS, type Output } from "./outputs";

const OPTIONS = {
  ...FOLDER_FLAGS,
  locale: { type: "string" },
  messages: { type: "string" },
  labelled: { type: "boolean" },
  output: { type: "string" },
  format: { type: "string" },
  charset: { type: "string" },
} as const;

type Flags = ReturnType<typeof readArguments<typeof OPTIONS>>["values"];

function translatorsFor(given: Flags, { env, warn }: Terminal) {
  const { locale, messages, labelled } = given;
  const { prefix, nested, functions = [] } = folderOptions(given);
  const told = new Set<string>();
  const localizer = createLocalizer({
    locales: [...shipped, pseudo],
    messages: messages === undefined ? {} : loadMessages(messages, { prefix, nested }),
    prefix,
    functions: standInFunctions(functions),
    onError(error) {
      if (!told.has(error.message)) warn(causeOf(error));
      told.add(error.message);
    },
  });
  const wanted = locale || env.LC_ALL || env.LC_MESSAGES || env.LANG;
  const translator = localizer.for(wanted, { labelled });
  const asked = locale?.split(/[,;]/).map((tag) => parseTag(tag)?.language);
  if (locale && !asked!.includes(parseTag(translator.locale)!.language)) {
    warn(`no messages in "${locale}", so they are in English`);
  }
  return { translator, inFile: localizer.for(wanted, { labelled, medium: "file" }) };
}

function demandCharset(charset: string | undefined): void {
  try {
    new TextDecoder(charset);
  } catch {
    throw new Error(`--charset must be a name such as utf-8 or windows-1252, not "${charset}"`);
  }
}

export const command: Command = {
  help: `Usage: saywhy validate <schema> <file>... [options]

Checks each file, or standard input for "-". The schema is a module's default export,
or a JSON Schema in a .json or .yaml file, which needs the package ajv.
Prints nothing for a valid file, except with --output json or sarif.

  --locale <tag>        Default: from LC_ALL, LC_MESSAGES or LANG, else English
  --output <name>       ${OUTPUT_NAMES.join(", ")}.
                        Default: pretty on a terminal, else text
  --format <name>       ${FORMAT_NAMES.join(", ")}. Default: by extension, json without one
  --charset <name>      Of text that does not declare one. Default: utf-8
  --labelled            Name the field in each message
  --messages <folder>   Your own .ftl files. For those:
${FOLDER_HELP}

Exit status: 0 if all are valid, 1 if any is not, 2 for a wrong call or an unreadable file.`,

  async run(args, terminal) {
    const { values, positionals } = readArguments(args, OPTIONS);
    const [module, ...files] = positionals;
    if (!module || !files.length)
      throw new Error('validate needs a schema module and a file, or "-" for standard input');
    if (files.indexOf("-") !== files.lastIndexOf("-")) throw new Error("standard input can be read only once");
    const outputName = choose("output", values.output ?? (terminal.isTerminal ? "pretty" : "text"), OUTPUT_NAMES);
    const chosenFormat = values.format === undefined ? undefined : choose("format", values.format, FORMAT_NAMES);
    const { charset } = values;
    demandCharset(charset);
    const translators = translatorsFor(values, terminal);
    const output: Output = OUTPUTS[outputName]({ terminal, ...translators, hasManyFiles: files.length > 1 });
    const { schema, check } = await loadChecker(module, terminal);

    async function validateFile(file: string): Promise<boolean> {
      const text = await (file === "-" ? buffer(process.stdin) : readFile(file));
      const format = await loadFormat(chosenFormat ?? formatOfFile(file));
      const errors = await check(text, format, charset);
      // Loaded late, so that valid files do not wait for it.
      const diagnostics = errors && (await import("../../diagnostics/diagnose"));
      const diagnose = () => diagnostics?.diagnose(errors, { text, format, schema, charset }) ?? [];
      output.add({ file, errors, diagnose });
      return !errors;
    }

    const unread: string[] = [];
    let status: Status = 0;
    for (const file of files) {
      try {
        if (!(await validateFile(file))) status = 1;
      } catch (error) {
        // One unreadable file does not hide what is wrong with the others.
        unread.push(causeOf(error, file));
        terminal.warn(unread.at(-1)!);
      }
    }
    output.finish?.(unread);
    return unread.length ? 2 : status;
  },
};
