// An app outside the checkout, with the packed package installed as a user would install it.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../../scripts/fingerprint.js";

export { root };

/** Without the variables of npm and of the test run, which would tie an app to this checkout. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV$|NODE_PATH$|VITEST)/.test(name),
  ),
);

/** Gives `{ stdout, stderr }`, and `code` too if the command failed. */
export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch((failure) => failure);

async function npm(cwd, ...args) {
  const { code, stdout, stderr } = await run(cwd, "npm", ...args);
  if (code !== undefined) throw new Error(`npm ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

async function packInto(folder) {
  const printed = await npm(root, "pack", "--silent", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, printed.trim().split("\n").at(-1));
}

/**
 * Writes `files` to a new folder, and installs `packages` there with saywhy, from its tarball or from `source`.
 * Call `remove` when done.
 */
export async function createApp({ files = {}, packages = [], source } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "saywhy-app-")));
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  };
  const remove = () => rmSync(folder, { recursive: true, force: true });
  write({ "package.json": "{}", ...files });
  try {
    await npm(
      folder,
      "install",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      source ?? (await packInto(folder)),
      ...packages,
    );
  } catch (error) {
    remove();
    throw error;
  }
  return { folder, write, remove, run: (...command) => run(folder, ...command) };
}
