import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { shippedTags } from "../../../scripts/locale-modules.js";
import { useExample, VALID } from "./visit.js";

const visit = useExample();
const TRANSLATED = ["en", "de", "fr", "pl", "ar", "ja"];
const OFFERED = shippedTags().filter((tag) => !tag.endsWith("-x-informal"));
const RIGHT_TO_LEFT = ["ar", "fa", "he", "ur"];

const languageOf = (locator) => locator.first().evaluate((shown) => [shown.lang, getComputedStyle(shown).direction]);
const expected = (tag) => [tag, RIGHT_TO_LEFT.includes(tag) ? "rtl" : "ltr"];

test("the example's messages pass `saywhy check`", () => {
  const command = ["dist/cli.js", "check", "examples/web/locales", "--schema", "examples/web/schema.js"];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect(stdout + stderr).toContain("0 errors, 0 warnings");
  expect(status).toBe(0);
});

test("every shipped language is offered by its own name", async () => {
  const { page } = await visit();
  const options = await page.$$eval("#language option", (all) => all.map(({ lang, text }) => [lang, text]));
  expect(options.map(([tag]) => tag).sort()).toEqual(OFFERED);
  expect(new Set(options.map(([, name]) => name)).size).toBe(options.length);
  expect(Object.fromEntries(options)).toMatchObject({ de: "Deutsch", fr: "Français", ar: "العربية", ja: "日本語" });
});

test("a language is downloaded when it is first chosen, and only then", async () => {
  const { page, requests, switchTo } = await visit();
  const scripts = () => requests.filter((path) => path.endsWith(".js"));
  const download = async (path) => (await page.request.get(new URL(path, page.url()).href)).text();
  const atStart = scripts();
  for (const path of atStart) expect(await download(path)).not.toMatch(/Zeichen|znaków|يُرجى|ください/);

  for (const tag of ["de", "en", "de"]) await switchTo(tag);
  const later = scripts().slice(atStart.length);
  // Its regions share a chunk with it.
  expect(later).toEqual([expect.stringMatching(/^\/assets\/de-\w+\.js$/), expect.stringMatching(/chunk/)]);
  expect(await download(later[1])).toContain("Zeichen");
  expect(await download(later[1])).not.toMatch(/znaków|caractères/);
});

test("a switch rewords the errors, the server's too, without validating or asking again", async () => {
  const { field, fillWithMistakes, switchTo, errorsOf, requests, wire } = await visit();
  await fillWithMistakes();
  const codes = async () => (await wire()).errors.map(({ message, ...coded }) => coded);
  const before = await codes();
  // These change without an event, so only a new validation could find them mended or wrong.
  await field("password").evaluate((input) => (input.value = "long enough for 1"));
  await field("name").evaluate((input) => (input.value = ""));

  await switchTo("pl");
  expect(await codes()).toEqual(before);
  expect(await errorsOf("password")).toEqual(["Wpisz co najmniej 10 znaków."]);
  expect(await errorsOf("items")).toEqual(["Wybrano 22 puszki. Paczka mieści najwyżej 12."]);
  expect(await errorsOf("email")).toEqual(["Konto z tym adresem już istnieje. Podaj inny adres."]);
  expect(requests.filter((path) => path.startsWith("/api/"))).toEqual(["/api/lookup"]);
});

test("in every language, each element has the `lang` and `dir` of its text", async () => {
  const { page, fillWithMistakes, switchTo, errorsOf } = await visit();
  await fillWithMistakes();
  const sentences = new Set();
  for (const tag of OFFERED) {
    await switchTo(tag);
    const own = TRANSLATED.includes(tag.split("-")[0]) ? tag : "en";
    for (const selector of ["#password + ul li", '#summary a[href="#password"]']) {
      expect(await languageOf(page.locator(selector)), selector).toEqual(expected(tag));
    }
    for (const selector of ["html", "#email + ul li", '#summary a[href="#email"]']) {
      expect(await languageOf(page.locator(selector)), `${tag} ${selector}`).toEqual(expected(own));
    }
    expect((await page.title()) === "Order your first teas", tag).toBe(/^en\b/.test(own));
    sentences.add(`${await errorsOf("password")} ${await errorsOf("confirmation")}`);
  }
  expect(sentences.size).toBeGreaterThanOrEqual(50);
});

test("Arabic mirrors the page, agrees with each label that gives its article and reads Arabic digits", async () => {
  const { page, field, fill, submit, summary } = await visit("?lang=ar");
  const left = async (locator) => (await locator.boundingBox()).x;
  expect(await left(field("email"))).toBeLessThan(await left(field("name")));
  expect(await left(page.locator("aside"))).toBeLessThan(await left(page.locator("main")));
  expect(await languageOf(field("wire"))).toEqual(["en", "ltr"]);

  await submit();
  const withoutIsolates = (await summary()).map((line) => line.replace(/[\u2068\u2069]/g, ""));
  expect(withoutIsolates).toEqual(expect.arrayContaining(["الاسم مطلوب.", "كلمة المرور مطلوبة."]));

  await fill({ ...VALID, "items.0.quantity": "٣" });
  await field("terms").check();
  const [request] = await Promise.all([page.waitForRequest("**/api/orders"), submit()]);
  expect(request.postDataJSON().items).toEqual([{ tea: "assam", quantity: 3 }]);
  expect(await page.textContent("#thanks")).toContain("\u2068Ada\u2069");
});

test("French agrees with each label that gives its article", async () => {
  const { submit, summary } = await visit("?lang=fr");
  await submit();
  expect(await summary()).toEqual(
    expect.arrayContaining(["Le nom doit être renseigné.", "L’adresse e-mail doit être renseignée."]),
  );
});

test.each([
  ["", "de"],
  ["?lang=ja", "ja"],
  ["?lang=%22%3E%3Cb%3E", "de"],
])("a browser in Austrian German that opens /%s gets %s", async (query, tag) => {
  const { page } = await visit(query, { locale: "de-AT" });
  expect(await page.inputValue("#language")).toBe(tag);
  expect(await page.getAttribute("html", "lang")).toBe(tag);
});

test("a slow language does not undo a later choice", async () => {
  const { page, hold, switchTo } = await visit();
  const release = await hold("**/assets/de-*");
  const arrived = page.waitForResponse("**/assets/de-*");
  await page.selectOption("#language", "de");
  await switchTo("fr");
  release();
  // Settles after the page's own import of the same chunk.
  await page.evaluate(`import(${JSON.stringify((await arrived).url())}).then(() => {})`);
  expect(await page.getAttribute("html", "lang")).toBe("fr");
  expect(await page.inputValue("#language")).toBe("fr");
});

test("a language that fails to load is reported, and the page stays as it was", async () => {
  const { page } = await visit("?lang=de");
  await page.route("**/assets/fr-*", (route) => route.abort());
  await page.selectOption("#language", "fr");
  await expect.poll(() => page.textContent("#language-status")).toMatch(/^Die Sprache konnte nicht geladen werden/);
  expect(await page.inputValue("#language")).toBe("de");
});

test("nothing overflows a narrow screen", async () => {
  const { page, fill, submit, fillWithMistakes, switchTo } = await visit("", { viewport: { width: 320, height: 640 } });
  await fillWithMistakes();
  await fill({ voucher: "W".repeat(60) });
  await submit();
  for (const tag of TRANSLATED) {
    await switchTo(tag);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), tag).toBe(320);
  }
});
