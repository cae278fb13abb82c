import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("Chromium was not found. Put `chromium` on PATH, or set CHROMIUM to its path.");
  return found;
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-lcd-text"],
  });
