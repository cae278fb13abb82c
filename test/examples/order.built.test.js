import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const run = (...args) => execFileSync(process.execPath, ["examples/order/main.js", ...args], { encoding: "utf8" });

test("a list's own error and its item's stand together, in three languages and as JSON", () => {
  const [english, german, polish, json] = run().split("\n\n");
  expect(english).toContain("parcels.0.lines: Parcel 1, Contents: This parcel has 22 items.");
  expect(english).toContain("parcels.0.lines.1.sku: Parcel 1, Item 2, Article number: Enter an article number");
  expect(german).toMatch(/„Kreditkarte“ oder „Überweisung“.*\n.*mindestens 9,90\s€.*\n.*AGB: Stimmen Sie zu/);
  expect(german).toMatch(/enthält 22 Artikel.*\n.*Artikelnummer wie/);
  expect(polish).toMatch(/zawiera 22 sztuki.*\n.*Wpisz numer artykułu/);
  expect(JSON.parse(json.replace("JSON", "")).errors.map(({ code }) => code)).toEqual([
    "email",
    "required",
    "parcel-too-full",
    "pattern",
    "one-of",
    "min",
    "required",
  ]);
});

test("the good order is valid", () => {
  expect(run("examples/order/good.json")).toBe("The order is valid.\n");
});
