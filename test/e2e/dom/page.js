// A page with a form of the test's own, served on loopback, where the built package is the global `s`.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../support/chromium.js";

const LIBRARY = `export * from "saywhy"; export * from "saywhy/dom"; export { createLocalizer } from "saywhy/fluent";
  export { default as de } from "saywhy/locales/de"; export { default as ar } from "saywhy/locales/ar";`;

function helpersFor(page) {
  const control = (name) => page.locator(`[name="${name}"]`).first();
  const described = (element) =>
    (element.getAttribute("aria-describedby") ?? "")
      .split(" ")
      .flatMap((id) => [...(document.getElementById(id)?.querySelectorAll("li") ?? [])].map((li) => li.textContent));
  return {
    control,
    /** What a screen reader is told about a control. */
    errorsOf: (name) => control(name).evaluate(described),
    summary: () => page.locator(".saywhy-summary li").allTextContents(),
    focused: () => page.evaluate(() => document.activeElement.name || document.activeElement.className),
    submit: () => page.locator("button[type=submit]").first().press("Enter"),
  };
}

/** Gives `open`, which takes the inside of the form and a function that sets it up in the page. */
export function usePages() {
  let browser, server, library, html;
  const posted = [];
  const visits = [];
  beforeAll(async () => {
    const stdin = { contents: LIBRARY, resolveDir: import.meta.dirname };
    const options = { stdin, tsconfigRaw: {}, bundle: true, globalName: "s", write: false, logLevel: "error" };
    library = (await build(options)).outputFiles[0].text;
    server = createServer(async (request, response) => {
      const type = request.url === "/s.js" ? "text/javascript" : "text/html";
      if (request.method === "POST") posted.push(await text(request));
      response.writeHead(request.url === "/broken" ? 500 : 200, { "content-type": `${type}; charset=utf-8` });
      response.end(request.url === "/s.js" ? library : request.method === "POST" ? "Thanks" : html);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  afterEach(async () => {
    const ended = visits.splice(0);
    for (const { page } of ended) await page.close();
    expect(ended.flatMap(({ problems }) => problems)).toEqual([]);
  });

  return async function open(fields, setUp, argument) {
    html = `<!doctype html><html lang="en"><title>A form</title><script src="/s.js"></script>
      <style>a, button { display: inline-block; padding: 6px }</style><main><h1>A form</h1>
      <form id="form" method="post">${fields}<button type="submit">Send</button></form></main>
      <script>const form = document.forms[0], localizer = s.createLocalizer({ locales: [s.de, s.ar] }), t = localizer.for("en");</script>`;
    posted.length = 0;
    const page = await browser.newPage({ locale: "en-US" });
    const problems = [];
    visits.push({ page, problems });
    page.on("pageerror", (error) => problems.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(setUp, argument);
    return { page, posted, problems, ...helpersFor(page) };
  };
}
