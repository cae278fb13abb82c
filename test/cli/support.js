import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run";

export const root = resolve(import.meta.dirname, "../..");
export const fixture = (name) => join(root, "test/fixtures/cli", name);

/** A folder with these files, which is removed after the test. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "saywhy-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command in this process, as if on a terminal with these traits. */
export const saywhyOn =
  (traits) =>
  async (...args) => {
    const [printed, warnings] = [[], []];
    const terminal = { print: (text) => printed.push(text), warn: (text) => warnings.push(text), env: {}, ...traits };
    return { status: await run(args, terminal), output: printed.join("\n"), warnings };
  };

/** Runs the command in this process, piped. */
export const saywhy = saywhyOn({ isTerminal: false, color: false });

/** What `check` finds in these files, each as `file:line:column severity check: message`. */
export async function findingsIn(files, ...options) {
  const folder = folderWith(files);
  const { output } = await saywhy("check", folder, "--output", "json", ...options);
  return JSON.parse(output).findings.map(({ file, line, column, severity, check, message }) =>
    `${file}:${line}:${column} ${severity} ${check}: ${message}`.replaceAll(folder + sep, ""),
  );
}

/** A message that selects on `variable`. The last variant is the default. */
export const selecting = (id, variable, variants) =>
  `${id} =\n  { $${variable} ->\n${Object.entries(variants)
    .map(([key, text], index, all) => `   ${index === all.length - 1 ? "*" : " "}[${key}] ${text}\n`)
    .join("")}  }\n`;
