import type { Diagnostic } from "../../diagnostics/diagnose";
import { formatDiagnostics, headingOf, worded } from "../../diagnostics/format";
import { merge } from "../../errors/merge";
import { isOriginally } from "../../errors/original-code";
import type { ErrorTree } from "../../errors/tree";
import { toProblem } from "../../report/problem";
import { serialize } from "../../report/serialize";
import { escapeControls, formatText } from "../../report/text";
import type { Translator } from "../../report/translator";
import { type Terminal, toJson } from "../command";
import { toAnnotation } from "./github";
import { type CheckedFile, toSarif } from "./sarif";

/** What came of one file. */
export interface FileResult {
  /** As it was given, so standard input is `-`. */
  readonly file: string;
  readonly errors: ErrorTree | undefined;
  readonly diagnose: () => Diagnostic[];
}

export interface Setting {
  readonly terminal: Terminal;
  /** Words an error as for any reader. */
  readonly translator: Translator;
  /** Words it for someone who has the file open. */
  readonly inFile: Translator;
  readonly hasManyFiles: boolean;
}

export interface Output {
  add(result: FileResult): void;
  /** After the last file. `unread` has a line for each that could not be checked. */
  finish?(unread: readonly string[]): void;
}

const nameOf = (file: string) => (file === "-" ? "<stdin>" : file);

/** For a file that could not be read at all, the likely cause goes to standard error. */
function warnOfCause({ file, errors, diagnose }: FileResult, { terminal, inFile }: Setting): void {
  if (!isOriginally(errors?.errors[0], "malformed", "undecodable", "required")) return;
  for (const found of worded(diagnose(), inFile)) {
    const canName = found.issue.params.charset === "UTF-8";
    if (!found.issue.hints && !canName) continue;
    terminal.warn(headingOf(found, { file: nameOf(file) }) + (canName ? " (--charset windows-1252)" : ""));
  }
}

/** An output that tells errors by their path, and names the file only when there are several. */
const byPath =
  (write: (errors: ErrorTree | undefined, translator: Translator, file?: string) => string | undefined) =>
  (setting: Setting): Output => ({
    add(result) {
      const text = write(result.errors, setting.translator, setting.hasManyFiles ? result.file : undefined);
      if (text !== undefined) setting.terminal.print(text);
      warnOfCause(result, setting);
    },
  });

export const OUTPUTS = {
  text: byPath(
    (errors, translator, file) =>
      errors && formatText(errors, translator).replace(/^/gm, () => (file ? `${escapeControls(file)}: ` : "")),
  ),
  json: byPath((errors, translator, file) => toJson({ file, ...serialize(errors ?? merge(), translator) })),
  problem: byPath((errors, translator, file) => errors && toJson({ file, ...toProblem(errors, translator) })),

  pretty({ terminal, inFile }) {
    let gap = "";
    return {
      add({ file, errors, diagnose }) {
        if (!errors) return;
        terminal.print(gap + formatDiagnostics(diagnose(), inFile, { file: nameOf(file), color: terminal.color }));
        gap = "\n";
      },
    };
  },
  compact: ({ terminal, inFile }) => ({
    add({ file, diagnose }) {
      for (const found of worded(diagnose(), inFile)) terminal.print(headingOf(found, { file: nameOf(file) }));
    },
  }),
  github: ({ terminal, inFile }) => ({
    add({ file, diagnose }) {
      for (const found of worded(diagnose(), inFile)) terminal.print(toAnnotation(found, file));
    },
  }),
  sarif({ terminal, inFile }) {
    const files: CheckedFile[] = [];
    return {
      add: ({ file, diagnose }) => void files.push({ file, found: worded(diagnose(), inFile) }),
      finish: (unread) => terminal.print(toJson(toSarif(files, unread))),
    };
  },
} satisfies Record<string, (setting: Setting) => Output>;

export const OUTPUT_NAMES = Object.keys(OUTPUTS) as (keyof typeof OUTPUTS)[];
