import { join } from "node:path";
import { build } from "esbuild";
import * as s from "saywhy";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.js";

let browser, content;
beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, "hook-form.jsx")];
  const options = { entryPoints, tsconfigRaw: {}, jsx: "automatic", bundle: true, write: false, logLevel: "error" };
  content = (await build(options)).outputFiles[0].text;
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(reply) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.evaluate((given) => (window.reply = given), reply);
  await page.addScriptTag({ content });
  const shown = async () => (await page.locator("output").allTextContents()).filter(Boolean);
  return { page, shown, submit: () => page.click("[type=submit]") };
}

test("untouched optional fields pass, and text is read as a number", async () => {
  const { page, submit } = await open();
  await submit();
  await expect
    .poll(() => page.evaluate("window.sent"))
    .toEqual({ name: "Owls", age: 21, users: [{ email: "ann@example.com" }] });
});

test("a list's own error stands beside its rows', and is kept true as rows come and go", async () => {
  const { page, submit, shown } = await open();
  await page.fill("[name='users.0.email']", "x");
  await page.click("#add");
  await page.click("#add");
  await submit();
  const email = "Enter an email address like name@example.com.";
  await expect.poll(shown).toEqual(["Include no more than 2 items.", email]);
  await page.click("#remove");
  await expect.poll(shown).toEqual([]);
  await page.click("#remove");
  await page.click("#remove");
  await expect.poll(shown).toEqual([expect.stringMatching(/at least (1|one)/)]);
  await page.click("#add");
  await expect.poll(shown).toEqual([]);
});

test("a server's errors land where the resolver's do, and a new language rewords all without a rule", async () => {
  const errors = [
    s.errorAt([], s.issue("invalid")),
    s.errorAt("users", s.issue("max-items", { max: 5 })),
    s.errorAt("users.0.email", s.issue("max-length", { max: 9 })),
  ];
  const { page, submit, shown } = await open(s.serialize(s.merge(...errors)));
  await submit();
  await expect.poll(shown).toHaveLength(3);
  expect(await page.evaluate("document.activeElement.name")).toBe("users.0.email");
  await page.fill("[name=name]", "A");
  await expect.poll(shown).toHaveLength(4);
  const [english, runs] = [await shown(), await page.evaluate("runs")];
  await page.click("#german");
  await expect.poll(async () => (await shown()).filter((text) => !english.includes(text))).toHaveLength(4);
  expect(await shown()).toContain("Geben Sie mindestens 3 Zeichen ein.");
  expect(await page.evaluate("runs")).toBe(runs);
});
