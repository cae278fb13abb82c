import * as s from "saywhy";
import { describe, expect, test } from "vitest";
import { said, speaking } from "./support.js";

const required = s.issue("required");

describe("an option's name", () => {
  const localizer = speaking({
    de: "field-pay = Zahlung\n .option-credit-card = Karte\noption-creditCard = Anders\noption-cash = Bar\noption-2 = Zwei",
    en: "option-gift = Gift",
  });
  const german = localizer.for("de");
  const choose = s.issue("one-of", { options: ["creditCard", "cash", "gift", 2, 3, "x y"] });

  test("is the field's, then the general one, then the value", () => {
    expect(german(choose, ["pay"])).toBe("Wählen Sie „Karte“, „Bar“, „Gift“, „Zwei“, 3 oder „x y“.");
    expect(german(choose, ["other"])).toContain("„Anders“, „Bar“");
  });

  test("serves includes, equals and a union", () => {
    expect(german(s.issue("includes", { item: "cash" }), [])).toContain("„Bar“");
    expect(german(s.issue("equals", { expected: "cash" }), [])).toContain("„Bar“");
    expect(said(german, s.union([s.number(), s.literal("cash")]), true)).toBe("Geben Sie eine Zahl oder „Bar“ ein.");
  });

  test("can come from optionLabels, which is asked first and each time", () => {
    let name = "Münzen";
    const t = localizer.for("de", {
      optionLabels: (value, path) => (value === "cash" ? `${name} ${path}` : null),
    });
    expect(t(choose, ["pay"])).toContain("„Karte“, „Münzen pay“");
    name = "Scheine";
    expect(t(choose, ["pay"])).toContain("„Scheine pay“");
  });
});

describe("a label", () => {
  test("can come from labels, for any key and with any text", () => {
    const labels = (path) => ({ größe: "Größe { $x }", 氏名: "お名前" })[path.at(-1)];
    const t = speaking({ en: "field-first-name = Given name" }).for("en", { labelled: true, labels });
    expect(["größe", "氏名", "first name"].map((key) => t(required, [key]))).toEqual([
      "Größe { $x } is required.",
      "お名前 is required.",
      "Given name is required.",
    ]);
  });

  test("ships for everyday keys, and comes after the app's own in any language", () => {
    const schema = s.object({ password: s.string(), repeat: s.string() }, s.same("repeat", "password"));
    const input = { password: "a", repeat: "b" };
    expect(said(speaking({}).for("de"), schema, input)).toContain("„Passwort“");
    expect(said(speaking({ en: "field-password = PIN" }).for("de"), schema, input)).toContain("„PIN“");
    expect(["de", "en"].map((tag) => speaking({}).for(tag).label(["zipCode"]))).toEqual(["Postleitzahl", "Zip code"]);
  });
});

describe("a place in a summary", () => {
  const localizer = speaking({
    en: "field-rooms = Rooms\n .format-row = Room { $position }\nfield-home-city = Home town\ntaken = { $label } is taken.",
    de: "field-name = Name\nfield-rooms = Zimmer",
  });
  const place = (tag, path, options) =>
    localizer
      .for(tag, { labelled: true, ...options })(required, path)
      .split(":")[0];

  test.each([
    ["en", ["rooms", 1, "guests", 0, "name"], "Room 2, Guests, row 1, Name"],
    ["en", ["rooms", 1], "Room 2"],
    ["en", ["work", "city"], "Work, City"],
    ["en", ["home", "city"], "Home town is required."],
    ["en", ["title", "de"], "Title, “de”"],
    ["en", ["grid", 0, 2], "Grid, row 1, row 3"],
    ["en", Array(500).fill("kid"), `…${", Kid".repeat(16)}`],
    ["de", ["shipping", "city"], "Lieferadresse, Ort"],
    ["de", ["rooms", 1, "guests", 0, "name"], "Zimmer, Zeile 2, Zeile 1, Name"],
  ])("%#: in %s", (tag, path, expected) => {
    expect(place(tag, path)).toBe(expected);
  });

  test("is not repeated by a sentence that names its field", () => {
    expect(localizer.for("en", { labelled: true })(s.issue("taken"), ["rooms", 0, "bed"])).toBe(
      "Room 1: Bed is taken.",
    );
  });

  test("takes from labels the names of rows that differ, and leaves out an empty name", () => {
    const names = { data: "", "data,cars,0": "First car", "data,cars,1": "Second car" };
    expect(place("en", ["data", "cars", 1, "make"], { labels: (path) => names[path] })).toBe("Second car, Make");
    expect(place("en", ["cars", 1], { labels: () => "Cars" })).toBe("Cars, row 2");
  });
});
