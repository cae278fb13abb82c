import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../support/chromium.js";

/** Starts the example as `npm run example:web` does, on a free port. */
async function startServer() {
  const script = fileURLToPath(new URL("../../../examples/web/server.js", import.meta.url));
  const server = spawn(process.execPath, [script], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) return { server, url: /http\S+/.exec(line)[0] };
  throw new Error("The example did not start. Has `npm run build` been run?");
}

/** The example's server, and a browser to visit it with. */
export async function launch() {
  const browser = await launchChromium();
  const { server, url } = await startServer().catch(async (error) => {
    await browser.close();
    throw error;
  });
  const stop = () => {
    server.kill();
    return browser.close();
  };
  return { browser, url, stop };
}
