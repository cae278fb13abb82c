import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageFiles } from "../../fluent/node/files";
import { escapeControls } from "../../report/text";
import { type Command, demandTag, readArguments } from "../command";
import { templateFor } from "./template";

export const command: Command = {
  help: `Usage: saywhy new-locale <tag> [options]

Writes <tag>.ftl: every built-in message, with the language's plural categories and a
comment on each variable. It never overwrites a file.

  --messages <folder>   Where to write it. Default: locales
  --stdout              Print it instead`,

  run(args, { print }) {
    const { values, positionals } = readArguments(args, { messages: { type: "string" }, stdout: { type: "boolean" } });
    if (positionals.length !== 1) throw new Error("new-locale needs one language: saywhy new-locale <tag>");
    const tag = demandTag(positionals[0]!);
    const text = templateFor(tag);
    if (values.stdout) {
      print(text.trimEnd());
      return 0;
    }
    const folder = values.messages ?? "locales";
    mkdirSync(folder, { recursive: true });
    const existing = messageFiles(folder).find((file) => file.tag?.text === tag.text);
    if (existing) throw new Error(`${existing.path} exists already: use --stdout to see a fresh file`);
    const file = join(folder, `${tag.text}.ftl`);
    writeFileSync(file, text, { flag: "wx" });
    print(escapeControls(`Wrote ${file}. Translate it, then run: saywhy check ${folder}`));
    return 0;
  },
};
