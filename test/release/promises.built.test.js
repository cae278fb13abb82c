// What a release has offered stays. Each release pins its surface and samples in files that are never edited.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import { expect, test } from "vitest";
import { surface } from "./surface.js";

const read = (name) => readFileSync(join(import.meta.dirname, name), "utf8");
const stored = JSON.parse(read("stored/errors-1.json"));

const offered = surface();

/** A line for each thing in a surface, such as "names input validateForm". */
const linesOf = (node, above = "") =>
  typeof node === "string"
    ? [above, ...(node.match(/\S+/g) ?? []).map((word) => `${above} ${word}`)]
    : Object.entries(node).flatMap(([name, below]) => linesOf(below, `${above} ${name}`.trim()));

test("the public names, codes, params, Fluent ids, variables and flags are the pinned ones", () => {
  expect(offered).toEqual(JSON.parse(read("surface-1.1.json")));
});

test("all that the first release offered is still there", () => {
  const now = new Set(linesOf(offered));
  expect(linesOf(JSON.parse(read("surface.json"))).filter((line) => !now.has(line))).toEqual([]);
});

test("errors stored in format 1 open whole, also as a stored tree", () => {
  const tree = s.deserialize(stored);
  expect(s.serialize(tree)).toEqual(stored);
  expect(s.serialize(s.deserialize(JSON.parse(JSON.stringify(tree))))).toEqual(stored);
});

test("a user's stored .ftl file words them", () => {
  const t = createLocalizer({ locales: [de], messages: { de: read("stored/de.ftl") } }).for("de");
  // Which kind of space stands before a unit depends on the version of Intl.
  const said = s.formatText(s.deserialize(stored), t).replace(/\p{Zs}/gu, " ");
  expect(said.split("\n")).toEqual([
    "The shop is closed.",
    "lines: Doppelt: 1 und 3.",
    "lines.1.sku: Zeile 2 braucht 3 Zeichen.",
    "lines.1.count: Mindestens 2.",
    "id: Höchstens 9.007.199.254.740.993.",
    "day: Nach dem 1. März 2030.",
    "at: Vor dem Zeitpunkt.",
    "wait: Höchstens 2 Stunden.",
    "scan: Höchstens 2 MB.",
    "repeat: Wie „Kennwort“.",
    '__proto__["a.b"]["0"]: Use your work address.',
    "city: Der Ort fehlt.",
  ]);
});

test("errors stored with hints open whole, and a stored file of labels words them", () => {
  const withHints = JSON.parse(read("stored-1.1/errors.json"));
  const tree = s.deserialize(withHints);
  expect(s.serialize(tree)).toEqual(withHints);
  const t = createLocalizer({ locales: [de], messages: { de: read("stored-1.1/de.ftl") } }).for("de");
  const said = s.formatText(tree, t).replace(/\p{Zs}/gu, " ");
  expect(said.split("\n")).toEqual([
    "payment: Entweder Kreditkarte oder Rechnung.",
    "delivery: Bitte wählen.",
    "scan: Bitte hochladen.",
    "note: Angeben oder weglassen.",
    "price: Ab 9,90 €.",
    "weight: Bis 31,5 kg.",
    "fee: Ab 5,00 CHF.",
    "born: Früher.",
    "at: Eine Uhrzeit.",
    "guests.1.email: Wie Gast 1.",
  ]);
});
