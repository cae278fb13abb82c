import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { messageFiles } from "../../fluent/node/files";

const INTERVAL = 200;

/** Changes when a file is saved, added or removed, or the folder goes or comes back. */
function stateOf(folder: string, nested: boolean | undefined): string {
  try {
    return JSON.stringify(messageFiles(folder, nested).map(({ path }) => [path, statSync(path).ctimeMs]));
  } catch {
    return "";
  }
}

/**
 * Runs `rebuild` now and after every change, for ever. It polls: a few files cost little, and events get lost in
 * containers and when an editor saves by renaming.
 */
export async function watchMessages(folder: string, nested: boolean | undefined, rebuild: () => void): Promise<never> {
  let built: string | undefined;
  for (;;) {
    const state = stateOf(folder, nested);
    if (state !== built) rebuild();
    built = state;
    await setTimeout(INTERVAL);
  }
}
