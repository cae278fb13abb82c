import { issue } from "saywhy";
import { expect, test } from "vitest";
import { SAMPLES } from "../../src/build/catalog/samples";
import { folderWith } from "../cli/support.js";
import { built, differences, traitsOf } from "./support.js";

const issues = [
  ...Object.entries(SAMPLES).flatMap(([code, all]) => all.map(({ params, hints }) => issue(code, params, { hints }))),
  issue("taken"),
  issue("odd", { count: 3, name: "x" }),
  issue("odd"),
  issue("one-of", { options: ["card", "cash"] }),
];
const cases = issues.flatMap((each) =>
  [["town"], ["price"], ["gift", "price"], ["rooms", 1, "pay"]].map((path) => [each, path]),
);

const ENGLISH = `taken = This is taken.
odd = { $count } is odd for { QUOTE($name) }.
required = We need this.
field-town = Town
field-price = Price
    .format-currency = EUR
field-gift-price = Gift
field-rooms = Rooms
    .format-row = Room { $position }
field-pay = Payment
    .option-card = Card
option-cash = Cash
`;
const GERMAN = "taken = Vergeben.\nfield-town = Ort\nfield-price = Preis\nfield-gift-price = Geschenk\n";

test.each([
  ["a language that lacks some of the app's messages", "de", { "de.ftl": GERMAN }],
  ["a region", "de-CH", { "de.ftl": GERMAN, "de-CH.ftl": "field-town = Ortschaft\nformat-quote = ‹{ $text }›\n" }],
  ["a language that does not ship", "gsw", { "gsw.ftl": "required = Bitte uusfülle.\none-of = Nimm { $options }.\n" }],
  ["a language with only labels", "gsw", { "gsw.ftl": "field-town = Dorf\n", "de.ftl": GERMAN }, { fallback: "de" }],
  ["a message that fails", "de", { "de.ftl": "min = Ab { $mni }.\nodd = { NUMBER($name) }\n" }],
  ["another fallback", "fr", { "de.ftl": GERMAN }, { locales: ["fr"], fallback: "de" }],
  [
    "a prefix",
    "de",
    { "de.ftl": "email = Post\nsaywhy-taken = { email } ist weg.\nbroken = {\n" },
    { prefix: "saywhy-" },
  ],
  ["the pseudo-locale", "en-XA", {}, { locales: ["en-XA"] }],
])("%s reads the same built", (_, tag, files, options) => {
  const { module, reference } = built(folderWith({ "en.ftl": ENGLISH, ...files }), { ...options, inFile: true });
  const expected = reference.for(tag, { labelled: true });
  for (const actual of [module(tag).default({ labelled: true }), module("all").default.for(tag, { labelled: true })]) {
    expect(differences(actual, expected, cases)).toEqual([]);
    expect(traitsOf(actual)).toEqual(traitsOf(expected));
  }
});

test("a page gets of English only what its language lacks", () => {
  const page = built(folderWith({ "en.ftl": ENGLISH, "de.ftl": GERMAN })).files["de.js"];
  for (const needed of ["is odd for", "EUR", "Cash"]) expect(page).toContain(needed);
  for (const shadowed of ["This is taken", "Town", "We need this", "Enter "]) expect(page).not.toContain(shadowed);
});

test("all.js takes the localizer's options", () => {
  const told = [];
  const localizer = built(folderWith({ "de.ftl": "min = { $mni }\n" }))
    .module("all")
    .createLocalizer({
      messageFn: ({ code }) => (code === "iban" ? "Nein." : undefined),
      onError: ({ message }) => told.push(message),
      timeZone: "Asia/Tokyo",
    });
  expect(() => localizer.add({ de: "" })).toThrow("Build them again");
  const t = localizer.for("de");
  expect(t(issue("iban"), [])).toBe("Nein.");
  expect(t(issue("before", { limit: new Date("2030-03-01T01:30:00Z") }), [])).toContain("10:30");
  expect(t(issue("min", { min: 3 }), [])).toContain("3");
  expect(told).toEqual(["saywhy: de: min: Unknown variable: $mni"]);
});

test("a message that fails after its label or position leaves the place named", () => {
  const { module, reference } = built(folderWith({ "en.ftl": "email = { $label } { $position } { $absent }\n" }));
  for (const t of [module("en").default({ labelled: true }), reference.for("en", { labelled: true })]) {
    expect(t(issue("email"), ["guests", 1, "email"])).toBe(
      "Guests, row 2, Email: Enter an email address like name@example.com.",
    );
  }
});
