import { describeFinding, type Finding, severityOf } from "../../build/catalog/finding";
import { type Folder, readFolder } from "../../build/catalog/folder";
import { exportedSchemas } from "../../build/modules/schemas";
import { frame, paint } from "../../diagnostics/frame/draw";
import type { AnySchema } from "../../engine/types";
import { escapeControls } from "../../report/text";
import { type Command, choose, demandTag, readArguments, toJson } from "../command";
import { FOLDER_FLAGS, FOLDER_HELP, folderOptions } from "../folder-flags";
import { checkFolder } from "./folder";
import { usesNewRelease } from "./release";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function asData(finding: Finding) {
  const { file, line, column, check, message } = finding;
  return { file, line, column, severity: severityOf(finding), check, message };
}

/** A finding over the lines that it is about, and a blank line. */
function framed(finding: Finding, { files }: Folder, color: boolean): string {
  const { file, line, column, end, check, message } = finding;
  const severity = severityOf(finding);
  const place = paint(escapeControls(`${file}:${line}:${column}:`), "bold", color);
  const heading = `${place} ${paint(`${severity}:`, severity, color)} ${escapeControls(message)} [${check}]`;
  const { text } = files.find(({ path }) => path === file) ?? {};
  return `${heading}\n${text && end ? `${frame(text, finding, end, { color, severity })}\n` : ""}`;
}

export const command: Command = {
  help: `Usage: saywhy check <folder> [options]

Finds mistakes in <tag>.ftl and <tag>/*.ftl, each with its file, line and column.

  --schema <module>     Also compare codes, message ids, labels and option names with the
                        schemas that this module exports. Can be given more than once.
  --output pretty|text|json
                        Default: pretty on a terminal, else text
  --locales <tags>      Report only on these, such as de,pt-BR
  --strict              Exit with 1 on warnings too
${FOLDER_HELP}

Exit status: 0 without errors, 1 with errors, 2 for a wrong call.`,

  async run(args, { print, warn, isTerminal, color }) {
    const { values, positionals } = readArguments(args, {
      ...FOLDER_FLAGS,
      schema: { type: "string", multiple: true },
      output: { type: "string" },
      locales: { type: "string" },
      strict: { type: "boolean" },
    });
    const output = choose("output", values.output ?? (isTerminal ? "pretty" : "text"), ["text", "json", "pretty"]);
    if (positionals.length !== 1) throw new Error("check needs one folder: saywhy check <folder>");
    const folder = readFolder(positionals[0]!, folderOptions(values));
    const only = values.locales?.split(",").map(demandTag);
    const absent = only?.find(({ text }) => !folder.files.some(({ tag }) => tag?.text === text));
    if (absent) throw new Error(`${positionals[0]}: no .ftl file for ${absent.text}`);
    const schemas: AnySchema[] = [];
    for (const module of values.schema ?? []) schemas.push(...(await exportedSchemas(module)));
    const findings = checkFolder(folder, schemas, only);
    const errors = findings.filter(({ level }) => level === "error").length;
    const warnings = findings.length - errors;
    const files = folder.files.filter(({ tag }) => only?.some(({ text }) => text === tag?.text) ?? true).length;
    if (output === "json") print(toJson({ files, errors, warnings, findings: findings.map(asData) }));
    else {
      for (const finding of findings) {
        print(output === "pretty" ? framed(finding, folder, color) : escapeControls(describeFinding(finding)));
      }
      print(`${counted(files, "file")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`);
    }
    if (errors || !values.strict || !warnings) return errors ? 1 : 0;
    if (values.nested || usesNewRelease(folder) || findings.some(({ level }) => level === "warning")) return 1;
    warn("these warnings are about what release 1.1 added, and fail --strict once the folder uses any of that");
    return 0;
  },
};
