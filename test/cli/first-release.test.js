// A folder that passed in release 1.0 still passes, under --strict too.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findingsIn, fixture, folderWith, saywhy } from "./support.js";

/** What `new-locale de` wrote in release 1.0. */
const WHOLE = readFileSync(fixture("first-release/gsw.ftl"), "utf8");
const LABELS = "field-email = E\nfield-payment = Z\nfield-tip = T\nsold-out = Weg.\n";

const strictly = async (files, ...options) => (await saywhy("check", folderWith(files), "--strict", ...options)).status;

test.each(
  Object.entries({
    "a whole new language": [{ "gsw.ftl": WHOLE }],
    "a shipped language restated": [{ "de.ftl": WHOLE }],
    "a caption under a code's id": [{ "de.ftl": "email = E-Mail" }],
    "a nested folder": [{ "de.ftl": "", "de/forms/a.ftl": "a = {" }],
    "an own message under an id that is now built in": [{ "de.ftl": "unique-row = { $name } kopieren\n .title = x" }],
    "a label's sentence for such an id": [{ "de.ftl": "field-a = A\n .unique-row = { $name } gibt es schon." }],
    "an id near a new one": [{ "de.ftl": "unique-rows = Eindeutige Zeilen" }],
    "options without names": [{ "de.ftl": LABELS }, "--schema", fixture("shop.js")],
    "a variable that en-US does not have": [{ "en-US.ftl": "a = A", "de.ftl": "a = { $b }" }],
    "a currency that was ignored": [{ "de.ftl": 'a = { NUMBER($b, style: "currency", currency: "Euro") }' }],
  }),
)("%s gets warnings, which fail nothing", async (_, [files, ...options]) => {
  const found = await findingsIn(files, ...options);
  expect(found.length).toBeGreaterThan(0);
  expect(found.filter((finding) => !finding.includes(" warning "))).toEqual([]);
  expect(await strictly(files, ...options)).toBe(0);
});

test("the warnings name what a whole language now lacks", async () => {
  const found = (await findingsIn({ "gsw.ftl": WHOLE })).join("\n");
  for (const name of ["gsw lacks must-be-past", "required.with-control-file", "unknown-key.in-file"])
    expect(found).toContain(name);
  expect(found).not.toContain("everyday");
});

test.each([
  [{ "gsw.ftl": WHOLE.replace(/^required = .*/m, "$&\n    .with-control-file = Datei wählen.") }],
  [{ "gsw.ftl": `${WHOLE}field-tip = T\n .format-currency = CHF` }],
  [{ "gsw/a.ftl": WHOLE }, "--nested"],
])("%#: once a folder uses something new, --strict holds it to all", async (files, ...options) => {
  expect(await strictly(files, ...options)).toBe(1);
});
