// examples/next as a standalone build, moved away from its source and its node_modules.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createApp, root } from "./support/app.js";
import { violationsOn } from "./support/axe.js";
import { launchChromium } from "./support/chromium.js";
import { serve } from "./support/serve.js";

const example = join(root, "examples/next");
const PASSWORD = "hunter2";
let deployed, server, browser;

beforeAll(async () => {
  const manifest = JSON.parse(readFileSync(join(example, "package.json"), "utf8"));
  delete manifest.dependencies.saywhy;
  const app = await createApp({ files: { "package.json": JSON.stringify(manifest) } });
  deployed = mkdtempSync(join(tmpdir(), "saywhy-deployed-"));
  try {
    for (const name of ["app", "locales", "next.config.js", "tsconfig.json"]) {
      cpSync(join(example, name), join(app.folder, name), { recursive: true });
    }
    const { code, stdout, stderr } = await app.run("env", "NEXT_TELEMETRY_DISABLED=1", "npm", "run", "build");
    expect(code, stdout + stderr).toBeUndefined();
    cpSync(join(app.folder, ".next/standalone"), deployed, { recursive: true, verbatimSymlinks: true });
    cpSync(join(app.folder, ".next/static"), join(deployed, ".next/static"), { recursive: true });
  } finally {
    app.remove();
  }
  server = await serve(deployed, { HOSTNAME: "127.0.0.1", NEXT_TELEMETRY_DISABLED: "1" });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.stop();
  if (deployed) rmSync(deployed, { recursive: true, force: true });
});

async function visit(locale, javaScriptEnabled) {
  const page = await browser.newPage({ locale, javaScriptEnabled });
  onTestFinished(() => page.close());
  await page.goto(server.url, { waitUntil: "networkidle" });
  const control = (name) => page.locator(`[name=${name}]`).first();
  // Chromium does not keep the body of every reply, so each is read on its way.
  const replies = [];
  await page.route(server.url, async (route) => {
    const response = await route.fetch();
    replies.push({ body: await response.text(), isPage: route.request().isNavigationRequest() });
    await route.fulfill({ response });
  });
  /** Gives the reply, and whether it was a new page. */
  async function submit() {
    const replied = page.waitForResponse((response) => response.request().method() === "POST");
    await page.getByRole("button").press("Enter");
    await replied;
    return replies.at(-1);
  }
  async function errorsOf(name) {
    const id = await control(name).getAttribute("aria-describedby");
    const sentences = id ? await page.locator(`#${id} li`).allTextContents() : [];
    return sentences.map((sentence) => sentence.replace(/\s/g, " "));
  }
  return { page, control, submit, errorsOf };
}

test("the server has no .ftl files", () => {
  expect(["server.js", "locales"].map((name) => existsSync(join(deployed, name)))).toEqual([true, false]);
});

describe.each([
  ["with", true],
  ["without", false],
])("%s JavaScript", (_, javaScript) => {
  test("errors are German, what was typed stays, and the password is not sent back", async () => {
    const { page, control, submit, errorsOf } = await visit("de-DE", javaScript);
    await page.getByLabel("E-Mail-Adresse").fill("taken@example.com");
    await page.getByLabel("Passwort").fill(PASSWORD);
    await page.getByLabel("Team").check();
    await page.getByLabel("Monatsbudget").fill("5,50");
    const { body, isPage } = await submit();

    expect(isPage).toBe(!javaScript);
    expect(body).toContain("5,50");
    expect(body).not.toContain(PASSWORD);
    await expect.poll(() => errorsOf("email")).toEqual(["Für diese Adresse gibt es schon ein Konto."]);
    expect(await errorsOf("password")).toEqual(["Geben Sie mindestens 10 Zeichen ein."]);
    expect(await errorsOf("budget")).toEqual(["Geben Sie mindestens 9,90 € ein."]);
    expect([(await errorsOf("terms")).length, await errorsOf("plan")]).toEqual([1, []]);
    const values = () => Promise.all(["email", "password", "budget"].map((name) => control(name).inputValue()));
    await expect.poll(values).toEqual(["taken@example.com", "", "5,50"]);
    expect(await page.getByLabel("Team").isChecked()).toBe(true);

    await control("email").fill("ann@example.com");
    await control("password").fill("a longer password");
    await control("budget").fill("1.200,50");
    await control("terms").check();
    expect((await submit()).body).not.toContain("a longer password");
    expect(await page.getByRole("status").textContent()).toBe("Vielen Dank. Ihr Konto ist eingerichtet.");
  });

  test("another language gets English, and text stays text", async () => {
    const { page, control, submit, errorsOf } = await visit("fr-FR", javaScript);
    await control("budget").fill('"><b>x</b>');
    await submit();
    await expect.poll(() => errorsOf("plan")).toEqual(["Choose an option."]);
    expect([await control("budget").inputValue(), await page.locator("b").count()]).toEqual(['"><b>x</b>', 0]);
    expect(await page.locator("html").getAttribute("lang")).toBe("en");
  });
});

test("the first error gets the focus, on a page that is clean under axe-core", async () => {
  const { page, submit } = await visit("en-US", true);
  await submit();
  await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe("email");
  expect(await violationsOn(page)).toEqual([]);
});
