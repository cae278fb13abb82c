import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import shipped from "saywhy/locales/all";
import { merge } from "../../errors/merge";
import type { ErrorTree } from "../../errors/tree";
import { createLocalizer } from "../../fluent/localizer";
import { loadMessages } from "../../fluent/node";
import pseudo from "../../fluent/pseudo";
import { parseTag } from "../../fluent/tags";
import { validateTextAsync } from "../../input/document";
import { toProblem } from "../../report/problem";
import { serialize } from "../../report/serialize";
import { escapeControls, formatText } from "../../report/text";
import type { Translator } from "../../report/translator";
import type { Schema } from "../../schema/types";
import { type Command, causeOf, choose, readArguments, type Status, type Terminal, toJson } from "../command";
import { defaultSchema } from "../schema-module";
import { FORMAT_NAMES, formatOfFile, loadFormat } from "./formats";
import { hintFor } from "./hints";

/** What to print for one document. `file` is given when there are several. */
type Output = (errors: ErrorTree | undefined, translator: Translator, file: string | undefined) => string | undefined;

const OUTPUTS: Record<"text" | "json" | "problem", Output> = {
  text: (errors, translator, file) =>
    errors && formatText(errors, translator).replace(/^/gm, () => (file ? `${escapeControls(file)}: ` : "")),
  json: (errors, translator, file) => toJson({ file, ...serialize(errors ?? merge(), translator) }),
  problem: (errors, translator, file) => errors && toJson({ file, ...toProblem(errors, translator) }),
};

const OPTIONS = {
  locale: { type: "string" },
  messages: { type: "string" },
  labelled: { type: "boolean" },
  output: { type: "string" },
  format: { type: "string" },
  charset: { type: "string" },
} as const;

function translatorFor(given: { locale?: string; messages?: string; labelled?: boolean }, { env, warn }: Terminal) {
  const { locale, messages, labelled } = given;
  const told = new Set<string>();
  const localizer = createLocalizer({
    locales: [...shipped, pseudo],
    messages: messages === undefined ? {} : loadMessages(messages),
    onError(error) {
      if (!told.has(error.message)) warn(causeOf(error));
      told.add(error.message);
    },
  });
  const translator = localizer.for(locale || env.LC_ALL || env.LC_MESSAGES || env.LANG, { labelled });
  const asked = locale?.split(/[,;]/).map((tag) => parseTag(tag)?.language);
  if (locale && !asked!.includes(parseTag(translator.locale)!.language)) {
    warn(`no messages in "${locale}", so they are in English`);
  }
  return translator;
}

function demandCharset(charset: string | undefined): void {
  try {
    new TextDecoder(charset);
  } catch {
    throw new Error(`--charset must be a name such as utf-8 or windows-1252, not "${charset}"`);
  }
}

export const command: Command = {
  help: `Usage: saywhy validate <schema module> <file>... [options]

Checks each file, or standard input for "-", against the module's default export.
Prints nothing for a valid file, except with --output json.

  --locale <tag>               Default: from LC_ALL, LC_MESSAGES or LANG, else English
  --messages <folder>          Your own .ftl files
  --labelled                   Name the field in each message
  --output text|json|problem   Default: text
  --format <name>              ${FORMAT_NAMES.join(", ")}. Default: by extension, json without one
  --charset <name>             Of text that does not declare one. Default: utf-8

Exit status: 0 if all are valid, 1 if any is not, 2 for a wrong call or an unreadable file.`,

  async run(args, terminal) {
    const { values, positionals } = readArguments(args, OPTIONS);
    const [module, ...files] = positionals;
    if (!module || !files.length)
      throw new Error('validate needs a schema module and a file, or "-" for standard input');
    if (files.indexOf("-") !== files.lastIndexOf("-")) throw new Error("standard input can be read only once");
    const output = OUTPUTS[choose("output", values.output ?? "text", ["text", "json", "problem"])];
    const chosenFormat = values.format === undefined ? undefined : choose("format", values.format, FORMAT_NAMES);
    demandCharset(values.charset);
    const translator = translatorFor(values, terminal);
    const schema = (await defaultSchema(module)) as Schema;

    async function validateFile(file: string): Promise<Status> {
      const bytes = await (file === "-" ? buffer(process.stdin) : readFile(file));
      const format = await loadFormat(chosenFormat ?? formatOfFile(file));
      const result = await validateTextAsync(schema, bytes, format, { charset: values.charset }).catch((error) => {
        throw new Error(`a rule in ${module} threw: ${causeOf(error)}`);
      });
      const text = output(result.errors, translator, files.length > 1 ? file : undefined);
      if (text !== undefined) terminal.print(text);
      if (result.ok) return 0;
      const hint = !format.binary && hintFor(bytes, result.errors.errors[0], values.charset);
      if (hint) terminal.warn(`${file === "-" ? "standard input" : file}: ${hint}`);
      return 1;
    }

    let worst: Status = 0;
    for (const file of files) {
      // One unreadable file does not hide what is wrong with the others.
      const status = await validateFile(file).catch((error) => {
        terminal.warn(causeOf(error, file));
        return 2 as const;
      });
      if (status > worst) worst = status;
    }
    return worst;
  },
};
