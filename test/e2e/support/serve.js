import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as wait } from "node:timers/promises";
import { env } from "./app.js";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts a folder's `server.js` on a free port of the loopback, and waits until it answers. */
export async function serve(folder, settings = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const server = spawn(process.execPath, ["server.js"], {
    cwd: folder,
    env: { ...env, ...settings, PORT: port },
    stdio: ["ignore", "ignore", "inherit"],
  });
  while (!(await fetch(url).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`server.js ended with ${server.exitCode}`);
    await wait(100);
  }
  return { url, stop: () => void server.kill() };
}
