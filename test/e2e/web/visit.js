import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launch } from "./launch.js";

export const VALID = {
  name: "Ada",
  email: "mina@example.com",
  password: "oolong at 4pm",
  confirmation: "oolong at 4pm",
  "items.0.tea": "assam",
  "items.0.quantity": "2",
  delivery: "2999-01-01",
};

/** What a visitor does on the page and reads from it. */
function helpersFor(page) {
  const field = (id) => page.locator(`[id="${id}"]`);
  const answered = () => page.waitForSelector("form:not([aria-busy])");
  const press = (selector) => page.click(selector).then(answered);
  return {
    field,
    answered,
    submit: () => press("[type=submit]"),
    fillWithMistakes: () => press("#sample"),
    async fill(values) {
      for (const [id, value] of Object.entries(values)) {
        await (id.endsWith(".tea") ? field(id).selectOption(value) : field(id).fill(value));
      }
    },
    async switchTo(tag) {
      await page.selectOption("#language", tag);
      await page.waitForURL(`**/?lang=${tag}`);
    },
    errorsOf: (id) =>
      page.locator(`[id="${id}"] + .saywhy-errors li, [id="${id}"] > .saywhy-errors li`).allTextContents(),
    summary: () => page.locator("#summary li").allTextContents(),
    focused: () => page.evaluate(() => document.activeElement.id),
    wire: async () => JSON.parse(await page.textContent("#wire")),

    /** Keeps matching requests waiting until the returned function is called. */
    async hold(pattern) {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route(pattern, (route) => released.then(() => route.continue()));
      return release;
    },
  };
}

/** Gives `visit`. Every test that uses it also fails on an uncaught error or a violation of the page's policy. */
export function useExample() {
  let example;
  let open = [];
  beforeAll(async () => {
    example = await launch();
  });
  afterAll(() => example?.stop());
  afterEach(async () => {
    const visits = open;
    open = [];
    for (const { page } of visits) await page.close();
    expect(visits.flatMap(({ problems }) => problems)).toEqual([]);
  });

  return async function visit(query = "", options = {}) {
    const page = await example.browser.newPage({ locale: "en-US", ...options });
    page.setDefaultTimeout(15_000);
    const problems = [];
    const requests = [];
    open.push({ page, problems });
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => requests.push(new URL(request.url()).pathname));
    await page.exposeFunction("reportViolation", (directive) => problems.push(directive));
    await page.addInitScript(() => {
      addEventListener("securitypolicyviolation", (event) => window.reportViolation(event.effectiveDirective));
    });
    const response = await page.goto(example.url + query);
    await page.waitForSelector("form");
    return { page, response, problems, requests, ...helpersFor(page) };
  };
}
