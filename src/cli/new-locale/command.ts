import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { messageFiles } from "../../fluent/node/files";
import { escapeControls } from "../../report/text";
import type { Tag } from "../../wording/tags";
import { type Command, demandTag, readArguments } from "../command";
import { demandPrefix } from "../folder-flags";
import { templateFor } from "./template";

/** With a prefix, the language's folder may hold the app's own files, and the new one goes beside them. */
function pathFor(tag: Tag, folder: string, prefix: string): string {
  const [existing] = messageFiles(folder, true).filter((file) => file.tag?.text === tag.text);
  if (!existing) return join(folder, `${tag.text}.ftl`);
  const [top, inside] = relative(folder, existing.path).split(sep);
  if (prefix && inside) return join(folder, top!, "saywhy.ftl");
  throw new Error(`${existing.path} exists already: use --stdout to see a fresh file`);
}

export const command: Command = {
  help: `Usage: saywhy new-locale <tag> [options]

Writes <tag>.ftl: every built-in message, with the language's plural categories and a
comment on each variable. It never overwrites a file.

  --messages <folder>   Where to write it. Default: locales
  --prefix <text>       Start each id with this, and write <tag>/saywhy.ftl if <tag>/ is there
  --stdout              Print it instead`,

  run(args, { print }) {
    const { values, positionals } = readArguments(args, {
      messages: { type: "string" },
      prefix: { type: "string" },
      stdout: { type: "boolean" },
    });
    if (positionals.length !== 1) throw new Error("new-locale needs one language: saywhy new-locale <tag>");
    const tag = demandTag(positionals[0]!);
    const prefix = demandPrefix(values.prefix);
    const text = templateFor(tag, prefix);
    if (values.stdout) {
      print(text.trimEnd());
      return 0;
    }
    const folder = values.messages ?? "locales";
    mkdirSync(folder, { recursive: true });
    const file = pathFor(tag, folder, prefix);
    writeFileSync(file, text, { flag: "wx" });
    print(
      escapeControls(`Wrote ${file}. Translate it, then run: saywhy check ${folder}${prefix && ` --prefix ${prefix}`}`),
    );
    return 0;
  },
};
