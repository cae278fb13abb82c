import { escapeControls } from "../../report/text";
import { readFolder } from "../catalog/folder";
import { type Command, choose, readArguments, toJson } from "../command";
import { exportedSchemas } from "../schema-module";
import { describeFinding } from "./finding";
import { checkFolder } from "./folder";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const command: Command = {
  help: `Usage: saywhy check <folder> [options]

Finds mistakes in <tag>.ftl and <tag>/*.ftl, each with its file, line and column.

  --schema <module>    Also compare codes, message ids and labels with the schemas that
                       this module exports. Can be given more than once.
  --output text|json   Default: text
  --strict             Exit with 1 on warnings too

Exit status: 0 without errors, 1 with errors, 2 for a wrong call.`,

  async run(args, { print }) {
    const { values, positionals } = readArguments(args, {
      schema: { type: "string", multiple: true },
      output: { type: "string" },
      strict: { type: "boolean" },
    });
    const output = choose("output", values.output ?? "text", ["text", "json"]);
    if (positionals.length !== 1) throw new Error("check needs one folder: saywhy check <folder>");
    const folder = readFolder(positionals[0]!);
    const schemas = await Promise.all((values.schema ?? []).map(exportedSchemas));
    const findings = checkFolder(folder, schemas.flat());
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const [files, warnings] = [folder.files.length, findings.length - errors];
    if (output === "json") print(toJson({ files, errors, warnings, findings }));
    else {
      for (const finding of findings) print(escapeControls(describeFinding(finding)));
      print(`${counted(files, "file")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`);
    }
    return errors || (values.strict && warnings) ? 1 : 0;
  },
};
