// docs/start.md, followed as it is written, in an empty folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf } from "../support/markdown.js";
import { createApp, root } from "./support/app.js";
import { launchChromium } from "./support/chromium.js";
import { serve } from "./support/serve.js";

const markdown = readFileSync(join(root, "docs/start.md"), "utf8");
const blocks = blocksOf(markdown);

test("a newcomer gets a labelled form in two languages, with a server's errors", { timeout: 600_000 }, async () => {
  const app = await createApp();
  onTestFinished(app.remove);
  app.write(Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, text }) => [file, text])));
  const commands = blocks.filter(({ language }) => language === "sh").flatMap(({ text }) => text.trim().split("\n"));
  expect(commands.pop()).toBe("node server.js");
  for (const command of commands) {
    const { code, stdout, stderr } = await app.run("sh", "-c", command);
    expect(code, command + stdout + stderr).toBeUndefined();
    if (command.includes("saywhy check")) expect(stdout).toContain("0 errors, 0 warnings");
  }
  const server = await serve(app.folder);
  onTestFinished(server.stop);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: "en-US" });
  await page.goto(server.url);
  const shown = (selector) => () => page.locator(`${selector} li`).allTextContents();

  await page.getByLabel("Email").fill("taken@example.com");
  await page.getByLabel("Deposit").fill("5");
  await page.getByRole("button").click();
  await expect.poll(shown(".saywhy-errors")).toEqual(["Enter at least €9.90."]);
  expect(markdown).toContain('"Enter at least €9.90."');

  await page.getByLabel("Deposit").fill("50");
  await page.getByRole("button").click();
  await expect.poll(shown(".saywhy-errors")).toEqual(["This address already has an account."]);
  await page.getByLabel("Language").selectOption("de");
  await expect.poll(shown(".saywhy-summary")).toEqual(["E-Mail-Adresse: Für diese Adresse gibt es schon ein Konto."]);

  await page.getByLabel("E-Mail-Adresse", { exact: true }).fill("ann@example.com");
  await page.getByLabel("Anzahlung").fill("12,50");
  await page.getByRole("button").click();
  await expect.poll(() => page.locator("body").textContent()).toContain("✓");
});
