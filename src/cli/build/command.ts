import { BrokenMessages, buildMessages } from "../../build/build";
import { describeFinding } from "../../build/catalog/finding";
import { NO_FOLDER, readFolder } from "../../build/catalog/folder";
import { causeOf } from "../../build/cause";
import { exportedSchemas } from "../../build/modules/schemas";
import { writeOutput } from "../../build/output";
import { tagsNamed } from "../../build/select/languages";
import type { AnySchema } from "../../engine/types";
import { escapeControls } from "../../report/text";
import { type Command, demandTag, readArguments, type Status } from "../command";
import { FOLDER_FLAGS, FOLDER_HELP, folderOptions } from "../folder-flags";
import { watchMessages } from "./watch";

export const command: Command = {
  help: `Usage: saywhy build [<folder>] --out <dir> [options]

Turns the shipped messages, and yours in <folder>, into ES modules with types: <tag>.js for a
page, index.js to fetch a language when it is needed, all.js for a server, and codes.d.ts.

  --out <dir>           Where to write
  --locales <tags>      Such as de,pt-BR, or all. Default: those of the folder. English is always built.
  --fallback <tag>      The language to try after the reader's and before English
  --schema <module>     Keep in <tag>.js only what the schemas that this module exports can
                        raise, and your own messages. Can be given more than once.
  --in-file             Keep in <tag>.js the wording for text files too
  --watch               Build again when a .ftl file changes. It keeps every message.
${FOLDER_HELP}

Exit status: 0 if built, 1 for a broken file, 2 for a wrong call. A build that fails changes nothing.`,

  async run(args, { print, warn }) {
    const { values, positionals } = readArguments(args, {
      ...FOLDER_FLAGS,
      out: { type: "string" },
      locales: { type: "string", multiple: true },
      fallback: { type: "string" },
      schema: { type: "string", multiple: true },
      "in-file": { type: "boolean" },
      watch: { type: "boolean" },
    });
    const [folder, ...more] = positionals;
    const { out, watch } = values;
    if (more.length || !out || (!folder && (watch || !values.locales)))
      throw new Error("build needs one folder and a place to write: saywhy build <folder> --out <dir>");
    const reading = folderOptions(values);
    const locales = values.locales && tagsNamed(values.locales.join().split(","));
    const fallback = values.fallback === undefined ? undefined : demandTag(values.fallback);
    // A schema cannot be loaded twice in a process, so under --watch it would soon be out of date.
    const schemas: AnySchema[] = [];
    for (const module of watch ? [] : (values.schema ?? [])) schemas.push(...(await exportedSchemas(module)));

    const build = (): Status => {
      try {
        const messages = folder ? readFolder(folder, reading) : NO_FOLDER;
        const { files, tags, notices } = buildMessages(messages, {
          locales,
          fallback,
          schemas,
          inFile: values["in-file"],
        });
        writeOutput(out, files);
        for (const notice of notices) warn(notice);
        print(escapeControls(`Built ${tags.join(", ")} in ${out}`));
        return 0;
      } catch (error) {
        if (!(error instanceof BrokenMessages)) throw error;
        for (const finding of error.findings) print(escapeControls(describeFinding(finding)));
        warn(`${out} is left as it was`);
        return 1;
      }
    };
    if (!watch) return build();
    let isFirst = true;
    return watchMessages(folder!, reading.nested, () => {
      try {
        build();
      } catch (error) {
        if (isFirst) throw error;
        warn(causeOf(error));
      }
      isFirst = false;
    });
  },
};
