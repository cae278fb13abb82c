// Retakes docs/diagnostics.png from what main.js prints to a terminal. It needs a build and Chromium.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../../test/e2e/support/chromium.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const asOnTerminal = "data:text/javascript,process.stderr.hasColors = () => true";
const { stderr } = spawnSync(process.execPath, ["--import", asOnTerminal, "main.js", "app.yaml"], {
  cwd: here("."),
  env: { LANG: "en" },
  encoding: "utf8",
});

const STYLES = { 0: "", 1: "font-weight: bold", "1;31": "font-weight: bold; color: #ff7b72", 34: "color: #79a8ff" };
const pieces = `0m$ node main.js app.yaml\n${stderr.trimEnd()}`.split("\x1b[").map((piece) => {
  const [, code, text] = /^([\d;]+)m(.*)$/s.exec(piece);
  return { style: STYLES[code], text };
});

const browser = await launchChromium();
const page = await browser.newPage({ deviceScaleFactor: 2 });
await page.setContent(`<pre style="width: max-content; padding: 20px 28px; background: #14181f; color: #e6edf3;
  font: 14px/1.35 'DejaVu Sans Mono', monospace"></pre>`);
const terminal = page.locator("pre");
await terminal.evaluate((pre, all) => {
  for (const { style, text } of all)
    pre.append(Object.assign(document.createElement("span"), { style, textContent: text }));
}, pieces);
await terminal.screenshot({ path: here("../../docs/diagnostics.png") });
await browser.close();
