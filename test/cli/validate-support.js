import { run } from "../../src/cli/run";
import { escapeControls } from "../../src/report/text";
import { folderWith } from "./support.js";

/** Runs the command in this process, in a folder with these files. */
export async function saywhyIn(args, { files = {}, ...terminal } = {}) {
  const written = { stdout: "", stderr: "" };
  const home = process.cwd();
  process.chdir(folderWith(files));
  const status = await run(args, {
    print: (text) => (written.stdout += `${text}\n`),
    warn: (text) => (written.stderr += `saywhy: ${escapeControls(text)}\n`),
    env: {},
    isTerminal: false,
    color: false,
    ...terminal,
  });
  process.chdir(home);
  return { status, ...written };
}
