import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";
import { describe, expect, test, vi } from "vitest";

const shipped = createLocalizer({ locales });
const say = (wanted, code, params, options) => shipped.for(wanted, options)(s.issue(code, params), []);
const speaking = (messages, options) => createLocalizer({ locales, messages, ...options });
const said = (t, schema, input) => s.flatten(s.validate(schema, input).errors, t);
/** How a param reads by itself. Any kind of space is a space. */
const shown = (x, wanted = "en", options = {}) =>
  speaking({ [wanted.split("-")[0]]: "x = { $x }" })
    .for(wanted, options)(s.issue("x", { x }), [])
    .replace(/\s/g, " ");

test("a messageId with params of its own, isolated as Fluent does", () => {
  const localizer = speaking(
    { ja: "name-min-length = 名前の長さは { $min_length } 文字以上でないといけません。" },
    { isolate: true },
  );
  const schema = s.string(s.minLength(3, { messageId: "name-min-length", params: { min_length: 3 } }));
  expect(said(localizer.for("ja"), schema, "田中")).toEqual({
    "": ["名前の長さは \u20683\u2069 文字以上でないといけません。"],
  });
});

test.each([
  ["en", 1, "1 character."],
  ["pl", 1, "1 znak."],
  ["pl", 2, "2 znaki."],
  ["pl", 5, "5 znaków."],
  ["pl", 22, "22 znaki."],
  ["ar", 1, /حرف(ًا)? واحد/],
  ["ar", 2, /حرفين|حرفان/],
  ["ar", 3, /[3٣] أحرف/],
  ["ar", 11, /(11|١١) حرفًا/],
  ["ar", 100, /(100|١٠٠) حرف[ .]/],
])("%s: the noun agrees with a limit of %d", (tag, max, expected) => {
  expect(say(tag, "max-length", { max })).toMatch(expected);
});

describe("params are formatted for the reader and never rounded", () => {
  test.each([
    [1234567.5, "de", "1.234.567,5"],
    [1234567.5, "en-IN", "12,34,567.5"],
    [0.0001, "de", "0,0001"],
    [0.9999, "en", "0.9999"],
    [1.5e-25, "en", "0.00000000000000000000000015"],
    [2026, "de", "2026"],
    [9007199254740993n, "en", "9,007,199,254,740,993"],
    [{ kind: "date", value: "2030-03-01" }, "de", "1. März 2030"],
    [{ kind: "date", value: "2030-03-01" }, "fa", "۱۱ اسفند ۱۴۰۸"],
    [{ kind: "date", value: "2030-03-01" }, "th", "1 มีนาคม พ.ศ. 2573"],
    [new Date("2030-03-01T10:00:07.25Z"), "en-GB", "1 March 2030 at 10:00 UTC"],
    [{ kind: "duration", value: 90_061_001 }, "en", "1 day, 1 hour, 1 minute, 1 second and 1 millisecond"],
    [{ kind: "duration", value: 1500.1 }, "en", "1 second and 500.1 milliseconds"],
    [{ kind: "duration", value: 86_400_000.003 }, "en", "1 day and 0.003 milliseconds"],
    [{ kind: "duration", value: 1e-7 }, "en", "0.0000001 milliseconds"],
    [{ kind: "duration", value: 0 }, "de", "0 Sekunden"],
    [{ kind: "bytes", value: 1_500_000 }, "fr", "1,5 Mo"],
    [{ kind: "bytes", value: 5 * 2 ** 20 }, "en", "5 MiB"],
    [{ kind: "bytes", value: 1_000_001 }, "en", "1,000,001 bytes"],
    [[1, 2, 3], "de", "1, 2 und 3"],
    [[true, null], "en", "true and null"],
    ["{ $x } <b>", "en", "{ $x } <b>"],
  ])("%o in %s", (param, wanted, expected) => {
    expect(shown(param, wanted)).toBe(expected);
  });

  test("in the region's way, where the language matches", () => {
    expect(say("de-CH", "max", { max: 1234567.5 })).toMatch(/1['’]234['’]567\.5/);
    expect(createLocalizer().for("de-CH")(s.issue("max", { max: 1234567.5 }), [])).toContain("1,234,567.5");
  });

  test("an instant is in the given zone, and a calendar date never shifts", () => {
    const options = { timeZone: "America/Los_Angeles" };
    expect(shown(new Date("2030-03-01T00:00:00Z"), "en", options)).toBe("February 28, 2030 at 4:00 PM PST");
    expect(shown({ kind: "date", value: "2030-03-01" }, "en", options)).toBe("March 1, 2030");
    expect(shown(new Date(0), "en", { timeZone: "Nowhere/Land" })).toContain("UTC");
  });

  test("NUMBER() keeps a bigint exact, and still selects by it", () => {
    const t = speaking({
      en: "x = { NUMBER($n) ->\n [0] none\n [one] one\n *[other] { NUMBER($n, minimumFractionDigits: 1) }\n }",
    }).for("en");
    expect([0n, 1n, -9007199254740993n].map((n) => t(s.issue("x", { n }), []))).toEqual([
      "none",
      "one",
      "-9,007,199,254,740,993.0",
    ]);
  });

  test("a message can format them further", () => {
    const t = speaking({
      en: 'x = { NUMBER($n, minimumFractionDigits: 2) } { DATETIME($d, dateStyle: "short") } { OR($l) }',
    }).for("en");
    expect(t(s.issue("x", { n: 5, d: new Date(0), l: ["a", "b"] }), [])).toBe("5.00 1/1/70 a or b");
  });
});

test("options are listed in the language's quotes, unless there are many", () => {
  expect(say("de", "one-of", { options: ["S", "M", "L"] })).toContain("„S“, „M“ oder „L“");
  const countries = Array.from({ length: 250 }, (_, index) => `Country ${index}`);
  expect(say("de", "one-of", { options: countries })).toMatch(/^\D{10,80}$/);
});

test.each(locales.map(({ tag }) => tag))("%s: a type error names no type", (tag) => {
  expect(said(shipped.for(tag), s.number(), "x")[""][0]).not.toMatch(
    /^en\b/.test(tag) ? /string|undefined/ : /\b(string|number|undefined)\b/,
  );
});

describe("labels", () => {
  test("another field is named by its label", () => {
    const schema = s.object({ password: s.string(), repeat: s.string() }, s.same("repeat", "password"));
    expect(
      said(speaking({ de: "field-password = Passwort" }).for("de"), schema, { password: "a", repeat: "b" }).repeat[0],
    ).toContain("„Passwort“");
  });

  test("a sentence agrees with its label", () => {
    const localizer = speaking({
      fr: `field-city = Ville\n  .gender = feminine\nfield-name = Nom\n  .gender = masculine
required = Requis.
  .labelled = { $label } non { $label-gender ->
    [feminine] renseignée
   *[other] renseigné
  }.`,
    });
    const { city, name, plot } = said(
      localizer.for("fr", { labelled: true }),
      s.object({ city: s.string(), name: s.string(), plot: s.string() }),
      {},
    );
    expect(city[0]).toMatch(/Ville.*renseignée\./);
    expect(name[0]).toMatch(/Nom.*renseigné\./);
    expect(plot[0]).toContain("Plot");
  });

  test.each([
    ["fr", "Ville", "La ville", "Le champ « Ville » doit être renseigné.", "La ville doit être renseignée."],
    ["fr-CA", "Ville", "La ville", "Le champ « Ville » est obligatoire.", "La ville est obligatoire."],
    ["es", "Ciudad", "La ciudad", "El campo «Ciudad» es obligatorio.", "La ciudad es obligatoria."],
    ["ca", "Ciutat", "La ciutat", "El camp «Ciutat» és obligatori.", "La ciutat és obligatòria."],
    ["it", "Città", "La città", "Il campo “Città” è obbligatorio.", "La città è obbligatoria."],
    ["pt", "Cidade", "A cidade", "O campo “Cidade” é obrigatório.", "A cidade é obrigatória."],
    ["ro", "Adresă", "Adresa", "Câmpul „Adresă” este obligatoriu.", "Adresa este obligatorie."],
  ])("%s agrees only with a label that gives its article", (tag, label, definite, framed, agreeing) => {
    const missing = (attributes) =>
      speaking({ [tag]: `field-city = ${label}\n${attributes}` }, { isolate: false })
        .for(tag, { labelled: true })(s.issue("required"), ["city"])
        .replace(/\s/g, " ");
    expect(missing("")).toBe(framed);
    expect(missing("  .gender = feminine")).toBe(framed);
    expect(missing(`  .definite = ${definite}\n  .agreement = feminine`)).toBe(agreeing);
  });

  const labels = speaking({
    en: `field-name = Name
    .min = Too few names.
field-shop-name = Shop name
checkout-field-name = Your name
field-emails = Email
field-post-code = ZIP
    .genitive = of the ZIP
x = { $label-genitive }, { $position }`,
  });

  test.each([
    [["buyer", "name"], undefined, "Name"],
    [["shop", 3, "name"], undefined, "Shop name"],
    [["buyer", "name"], "checkout", "Your name"],
    [["shop", "name"], "checkout", "Shop name"],
    [["postCode"], undefined, "ZIP"],
    [["firstName"], undefined, "First name"],
    [["billing_address"], undefined, "Billing address"],
    [["homeURL"], undefined, "Home URL"],
  ])("%j in scope %s is %s", (path, scope, label) => {
    expect(labels.for("en", { scope }).label(path)).toBe(label);
  });

  test("labelled messages name the field and the row", () => {
    const t = labels.for("en", { labelled: true });
    const [min, required] = [s.issue("min", { min: 2 }), s.issue("required")];
    expect([t(min, ["emails", 1]), t(min, ["emails"]), t(min, [1]), t(min, [])]).toEqual([
      "Email, row 2: Enter 2 or more.",
      "Email: Enter 2 or more.",
      "Row 2: Enter 2 or more.",
      "Enter 2 or more.",
    ]);
    expect([t(required, ["emails", 1]), t(required, ["name"]), t(required, [])]).toEqual([
      "Email, row 2: Fill in this field.",
      "Name is required.",
      "Fill in this field.",
    ]);
    expect(t(s.issue("x"), [0, "postCode"])).toBe("of the ZIP, 1");
  });

  test.each([
    [["tags", ""], "Tags: Fill in this field."],
    [["tags", " _"], "Tags: Fill in this field."],
    [["emails", 1, ""], "Email, row 2: Fill in this field."],
    [["", "name"], "Name is required."],
    [[" "], "Fill in this field."],
    [["people", 1, "name"], "People, row 2, Name: Fill in this field."],
  ])("a blank key or an index is no label: %j", (path, expected) => {
    expect(labels.for("en", { labelled: true })(s.issue("required"), path)).toBe(expected);
  });

  test("params named label and position serve their message, and not its frame", () => {
    const t = speaking({ en: "x = Move { $label } to { $position }." }).for("en", { labelled: true });
    const params = { label: "this", position: 9 };
    expect([
      t(s.issue("x", params), ["songs", 1]),
      t(s.issue("x", params), [1]),
      t(s.issue("required", params), [1, "title"]),
    ]).toEqual(["Songs, row 2: Move this to 9.", "Row 2: Move this to 9.", "Row 2, Title: Fill in this field."]);
  });

  test("one rule's issue is worded for each field that it is on", () => {
    const few = s.number(s.min(2));
    const schema = s.object({ age: few, name: few, shop: s.object({ name: few }) });
    expect(said(labels.for("en"), schema, { age: 1, name: 1, shop: { name: 1 } })).toEqual({
      age: ["Enter 2 or more."],
      name: ["Too few names."],
      "shop.name": ["Enter 2 or more."],
    });
  });
});

test("the order: own message, messageFn, then by language: messageId, field, code; then invalid", () => {
  const messageFn = vi.fn(({ code }) => (code === "by-fn" ? "fn" : undefined));
  const messages = {
    de: "an-id = de id\nfield-a =\n  .x = de field\nx = de code",
    fr: "x = fr code\ny = fr y",
    en: "en-id = en id\nz = en z\ny = en y",
  };
  const t = speaking(messages, { fallback: "fr", messageFn }).for("de");
  const word = (code, options, path = ["a"]) => t(s.issue(code, {}, options), path);
  expect([
    word("by-fn", { message: "own" }),
    word("by-fn", { messageId: "an-id" }),
    word("x", { messageId: "an-id" }),
    word("x", { messageId: "en-id" }),
    word("x", {}, ["b"]),
    word("x", { code: "new-code" }, ["b"]),
    word("y"),
    word("z"),
    word("constructor"),
  ]).toEqual(["own", "fn", "de id", "de field", "de code", "de code", "fr y", "en z", say("de", "invalid")]);
  expect(messageFn.mock.lastCall[1]).toEqual({ path: ["a"], locale: "de", label: "A" });
});

test("a message that fails to format falls to the next, and onError is told", () => {
  const onError = vi.fn();
  const t = speaking({ de: "min = Mindestens { $mni }\nloop = { loop }" }, { onError }).for("de");
  expect(t(s.issue("min", { min: 1 }), [])).toBe(say("de", "min", { min: 1 }));
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ tag: "de", id: "min", message: expect.stringContaining("$mni") })],
  ]);
  for (const broken of [
    s.issue("loop"),
    s.issue("min"),
    s.issue("before", { limit: { kind: "date", value: "x" } }),
    s.issue("max", { max: { kind: "bigint", value: "x" } }),
  ]) {
    expect(t(broken, [])).toBe(say("de", "invalid"));
  }
});

test.each([
  ["auto", "en", "abc", "[abc]"],
  ["auto", "en", "שלום", "[\u2068שלום\u2069]"],
  ["auto", "ar", "abc", "[\u2068abc\u2069]"],
  ["auto", "ar", "+49", "[\u2068+49\u2069]"],
  ["auto", "ar", "سلام", "[سلام]"],
  [true, "en", "abc", "[\u2068abc\u2069]"],
  [false, "ar", "abc", "[abc]"],
])("isolate %s, in %s, round %s", (isolate, tag, x, expected) => {
  expect(speaking({ [tag]: "x = [{ $x }]" }, { isolate }).for(tag)(s.issue("x", { x }), [])).toBe(expected);
});

test("one result is worded in two languages at once, and no rule runs again", async () => {
  const rule = vi.fn(() => s.issue("required"));
  const { errors } = s.validate(s.string(s.custom(rule)), "");
  const [arabic, english] = await Promise.all(
    ["ar", "en"].map(async (tag) => s.formatText(errors, await shipped.for(tag))),
  );
  expect(arabic).toMatch(/^\P{Script=Latin}+$/u);
  expect(english).toBe("Fill in this field.");
  expect(rule).toHaveBeenCalledOnce();
});
