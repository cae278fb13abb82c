// A Vite app, with the packed package, in Chromium.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createApp, env, root } from "./support/app.js";
import { launchChromium } from "./support/chromium.js";

const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const GERMAN = "field-nick = Spitzname\ntaken = { $name } ist vergeben.\n";

const files = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: "es2022",
      module: "preserve",
      types: [],
      skipLibCheck: true,
    },
    include: ["src", "vite.config.ts"],
  }),
  "vite.config.ts": `import saywhy from "saywhy/vite";
    import { defineConfig } from "vite";
    export default defineConfig({ plugins: [saywhy({ folder: "locales", out: "src/built", schema: "src/schema.ts" })] });`,
  "locales/de.ftl": GERMAN,
  "locales/fr.ftl": "field-nick = Surnom\ntaken = { $name } est déjà pris.\n",
  "locales/en.ftl": "field-nick = Nickname\ntaken = { $name } is taken.\n",
  "index.html": `<!doctype html><meta charset="utf-8"><title>Join</title><link rel="icon" href="data:,">
    <form>
      <label for="nick"></label><input id="nick" name="nick">
      <label>Town <input name="town"></label> <label>Street <input name="street"></label>
      <button>Send</button>
    </form>
    <p id="plain"></p><script type="module" src="/src/main.ts"></script>`,
  "src/schema.ts": `import { custom, issue, notBlank, object, string } from "saywhy";
    enum Reserved { Admin = "admin" }
    const free = custom<string>((name) => (name === Reserved.Admin ? issue("taken", { name }) : undefined), { codes: ["taken"] });
    export const Member = object({ nick: string(free), town: string(notBlank()), street: string(notBlank()) });`,
  "src/main.ts": `import { issue } from "saywhy";
    import { attachForm } from "saywhy/dom";
    import { load } from "./built/index.js";
    import { Member } from "./schema";
    load(navigator.languages).then((translator) => {
      attachForm(document.forms[0], Member, { translator });
      document.querySelector("label")!.textContent = translator.label(["nick"]);
      document.querySelector("#plain")!.textContent = translator(issue("taken", { name: "root" }), []);
    });`,
};

let app;
let browser;
beforeAll(async () => {
  app = await createApp({ files, packages: ["vite", "typescript"].map((name) => `${name}@${devDependencies[name]}`) });
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  app?.remove();
});

const VITE = "node_modules/vite/bin/vite.js";

/** Runs a command until the test ends. Gives a function for what it has printed. */
function start(...args) {
  const child = spawn(process.execPath, args, { cwd: app.folder, env: { ...env, NO_COLOR: "1" } });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  return () => printed;
}

/** The form of a German reader, sent with three mistakes. */
async function visit(command) {
  app.write({ "locales/de.ftl": GERMAN });
  const printed = start(VITE, command, "--host", "127.0.0.1");
  await expect.poll(printed, { timeout: 60_000 }).toMatch(/http:\S+/);
  const page = await browser.newPage({ locale: "de-AT" });
  onTestFinished(() => page.close());
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await page.goto(/http:\S+/.exec(printed())[0]);
  await page.getByLabel("Spitzname").fill("admin");
  await page.getByRole("button").click();
  const errorOf = (name) =>
    page
      .locator(`[name=${name}]`)
      .evaluate((input) => document.getElementById(input.getAttribute("aria-describedby"))?.textContent);
  await expect.poll(() => errorOf("nick")).toContain("admin ist vergeben.");
  return { page, scripts, errorOf };
}

test("editing a .ftl file rewords the page and keeps what was typed, through a broken save too", async () => {
  const { page, errorOf } = await visit("dev");
  const asBefore = await errorOf("street");
  expect(await errorOf("town")).toBe(asBefore);

  app.write({ "locales/de.ftl": "field-nick = Spitzname\ntaken = { $name\n" });
  await expect
    .poll(() => page.locator("vite-error-overlay .message-body").textContent())
    .toMatch(/de\.ftl:\d:\d+: error/);

  app.write({
    "locales/de.ftl":
      "field-nick = Rufname\ntaken = { $name } gibt es schon.\nfield-town = Ort\n    .required = Wo wohnst du?\n",
  });
  await expect.poll(() => errorOf("nick")).toContain("admin gibt es schon.");
  expect(await errorOf("town")).toContain("Wo wohnst du?");
  expect(await errorOf("street")).toBe(asBefore);
  expect(await page.locator("#plain").textContent()).toBe("root gibt es schon.");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);
  expect(await page.locator("label").first().textContent()).toBe("Rufname");

  app.write({ "locales/de.ftl": "taken = { $name } ist weg.\n" });
  await expect.poll(() => errorOf("nick")).toContain("admin ist weg.");
  await page.getByRole("button").click();
  expect(await errorOf("nick")).toContain("admin ist weg.");
  expect(await page.locator("#nick").inputValue()).toBe("admin");
});

test("each language is its own chunk, with only what the schema can raise, and a page fetches one", async () => {
  app.write({ "locales/de.ftl": GERMAN });
  const { code, stderr } = await app.run(process.execPath, VITE, "build");
  expect(code, stderr).toBeUndefined();
  const assets = join(app.folder, "dist/assets");
  const holding = (pattern) =>
    readdirSync(assets)
      .filter((name) => pattern.test(readFileSync(join(assets, name), "utf8")))
      .map((name) => name.slice(0, 3));
  expect([/ist vergeben/, /déjà pris/, /is taken/].map(holding)).toEqual([["de-"], ["fr-"], ["en-"]]);
  expect(holding(/IBAN|Cyclic reference|saywhy:mended|\beval\(|new Function/)).toEqual([]);

  const { scripts } = await visit("preview");
  expect(scripts.flatMap((url) => /assets\/(de|en|fr)-/.exec(url)?.[1] ?? [])).toEqual(["de"]);
});

test("the app compiles with the built types, and a misspelt code does not", async () => {
  app.write({ "src/wrong.ts": 'import { issue } from "saywhy";\nissue("takn", { name: "x" });' });
  const { stdout } = await app.run(process.execPath, "node_modules/typescript/bin/tsc");
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^src\/wrong\.ts\(2,7\).*"takn"/)]);
});

test("a broken file fails vite build with its line", async () => {
  app.write({ "locales/de.ftl": "a = b\ntaken = { -brand }\n" });
  const { code, stderr } = await app.run(process.execPath, VITE, "build");
  expect(code).toBe(1);
  expect(stderr).toContain("de.ftl:2:1: error: taken: there is no -brand");
});

test("saywhy build --watch outlives a broken file, and Node runs what it writes", async () => {
  app.write({ "locales/de.ftl": "taken = {\n" });
  const printed = start("node_modules/saywhy/dist/cli.js", "build", "locales", "--out", "watched", "--watch");
  await expect.poll(printed).toContain("[syntax]");
  app.write({ "locales/de.ftl": "taken = Weg.\n" });
  await expect.poll(printed).toContain("in watched");
  app.write({
    "server.js": `import localizer from "./watched/all.js"; import { errorAt, issue, ValidationError } from "saywhy";
      import { errorResponse } from "saywhy/http";
      const request = new Request("http://localhost/", { headers: { "accept-language": "de" } });
      const response = await errorResponse(request, new ValidationError(errorAt("nick", issue("taken"))), { localizer });
      console.log(await response.text());`,
  });
  expect((await app.run(process.execPath, "server.js")).stdout).toContain('"Weg."');
});
