// Retakes the README's picture: node test/e2e/web/screenshot.js
import { fileURLToPath } from "node:url";
import { launch } from "./launch.js";

const { browser, url, stop } = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1320, height: 1000 } });
  await page.goto(`${url}?lang=en`);
  await page.click("#sample");
  await page.waitForSelector("#email[aria-invalid]");
  await page.click("h1");
  await page.setViewportSize({ width: 1320, height: await page.evaluate(() => document.body.scrollHeight) });
  await page.screenshot({ path: fileURLToPath(new URL("../../../docs/screenshot.png", import.meta.url)) });
} finally {
  await stop();
}
