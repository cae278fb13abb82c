import { join } from "node:path";
import fc from "fast-check";
import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { describe, expect, test } from "vitest";
import { families } from "../../scripts/catalogue.js";
import { scenes } from "../../scripts/rule-scenes.js";
import { folderWith, root } from "../cli/support.js";
import { seeded } from "../support/arbitraries.js";
import { SYNC, schemaAndInputs } from "../support/schemas.js";
import { attemptsAt, FORMS } from "../wording/forms/messages.js";
import { built, differences } from "./support.js";

const casesIn = (results) =>
  results.flatMap(({ errors }) => (errors ? s.entries(errors) : [])).map(([path, issue]) => [issue, path]);
const Login = s.object({ email: s.string(s.email()), password: s.string(s.minLength(8)) });

function expectSame(schema, cases, folder, tags = ["de"]) {
  const { module, reference } = built(folder, { locales: tags, schemas: [schema] });
  const title = [s.issue("problem-title", { status: 422 }), []];
  for (const tag of tags) {
    for (const options of [{}, { labelled: true }]) {
      expect(differences(module(tag).default(options), reference.for(tag, options), [...cases, title])).toEqual([]);
    }
  }
}

/** Its custom rules say which codes they give, or else every message would be kept. */
const declaring = (codes) => ({ ...SYNC, custom: (check, options) => s.custom(check, { ...options, codes }) });

test("whatever generated schemas raise reads the same with only their messages", () => {
  let count = 0;
  for (const { build, inputs } of fc.sample(schemaAndInputs, seeded(100))) {
    const schema = build(declaring(["own"]));
    const cases = casesIn(inputs.map((input) => s.validate(schema, input)));
    expectSame(schema, cases);
    count += cases.length;
  }
  expect(count).toBeGreaterThan(300);
});

test("so does each rule, alone in its schema", () => {
  const plain = families.flatMap(({ rules }) => rules.map(({ schema, bad }) => [schema(), ...bad]));
  for (const [schema, ...inputs] of [...scenes, ...plain]) {
    expectSame(schema, casesIn([...inputs, undefined].map((input) => s.validate(schema, input))));
  }
});

test.each(Object.entries(FORMS))("the %s form reads the same with its labels", (_, form) => {
  expectSame(
    form.schema,
    attemptsAt(form)
      .flat()
      .map(([path, issue]) => [issue, path]),
    join(root, "test/wording/forms/labels"),
    ["de", "ar", "en"],
  );
});

test("what a form's fields can get wrong is kept", () => {
  const Order = s.object({ age: s.number(), day: s.string(s.isoDate()), ok: s.boolean(), size: s.oneOf(["s", "m"]) });
  const sent = ["", "age=1,2.3,4&day=x&ok=maybe&size=l", "age=1&age=2&age[x]=1&more[0]=1", "age=12345678901234567891"];
  const cases = casesIn(sent.map((text) => validateForm(Order, new URLSearchParams(text))));
  expect(new Set(cases.map(([{ code }]) => code)).size).toBeGreaterThan(6);
  expectSame(Order, cases);
});

describe("the login form", () => {
  const { files, module } = built(undefined, { locales: ["de"], schemas: [Login] });

  test("imports no formatter that it does not need", () => {
    expect(/import { (.*) }/.exec(files["de.js"])[1]).toBe("builtLanguage, labelsFor, oneType, quoted, select, text");
  });

  test.each([
    ["ownLabels", "field-email = Post"],
    ["fieldMessages", "field-email = Post\n .required = Her damit."],
    ["variants", "min-length = Zu kurz.\n .with-min-8 = Acht."],
    ["labelForms", "required = { $label-dative } ({ $label-gender })\nfield-email = Post\n .dative = der Post"],
    ["pathVariables", "required = { $key } fehlt."],
    ["fullStops", 'min-length = { NUMBER($min, style: "unit", unit: "hour") }.'],
  ])("gets the part %s once a message needs it", (part, source) => {
    const folder = folderWith({ "de.ftl": `${source}\n` });
    const inputs = [{}, { email: "x", password: "x" }];
    expectSame(Login, casesIn(inputs.map((input) => s.validate(Login, input))), folder);
    expect(built(folder, { schemas: [Login] }).files["de.js"]).toContain(part);
  });

  test("keeps the options of a translator", () => {
    const cases = casesIn([{}, { email: 1, password: "x", more: 1 }].map((input) => s.validate(Login, input)));
    const { reference } = built(undefined, { locales: ["de"] });
    for (const given of [
      { labels: ([key]) => (key === "email" ? "דואר" : undefined) },
      { scope: "a", timeZone: "?" },
    ]) {
      const options = { ...given, labelled: true };
      expect(differences(module("de").default(options), reference.for("de", options), cases)).toEqual([]);
    }
  });

  test("shows the server's sentence for any other code, which all.js still has", () => {
    const iban = { ...s.issue("iban"), fallbackMessage: "Vom Server." };
    expect(module("de").default()(iban, ["iban"])).toBe("Vom Server.");
    expect(module("all").default.for("de")(iban, ["iban"])).toContain("IBAN");
  });

  test("keeps the app's own messages, with all that they can show", () => {
    const folder = folderWith({
      "de.ftl": "locked = Gesperrt bis { $until }.\nmax-file-size = Höchstens { $max }.\n",
    });
    const issues = [
      s.issue("locked", { until: new Date(0) }),
      s.issue("max-file-size", { max: { kind: "bytes", value: 2048 } }),
    ];
    expectSame(
      Login,
      issues.map((issue) => [issue, ["email"]]),
      folder,
    );
  });
});

test("a custom rule keeps the built-in codes that it declares, and without `codes` keeps all", () => {
  const check = () => s.issue("min", { min: 10n ** 20n }, { hints: { currency: "EUR" } });
  for (const codes of [["min"], undefined]) {
    const schema = s.string(s.custom(check, { codes }));
    expectSame(schema, casesIn([s.validate(schema, "")]));
    expect(built(undefined, { locales: ["de"], schemas: [schema] }).notices.length).toBe(codes ? 0 : 1);
  }
});
