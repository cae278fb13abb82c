// Apps had their own codes before ours were added, so a new code must not take a word that they are likely to use.
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import { describe, expect, test } from "vitest";

describe.each(["past", "future", "duplicate"])("an app's code %s", (code) => {
  const german = (messages) => createLocalizer({ locales: [de], messages }).for("de");

  test("keeps the sentence of the rule that it renames", () => {
    const { errors } = s.validate(s.string(s.after("2030-01-01", { code })), "2020-01-01");
    expect(s.formatText(errors, german())).toBe("Geben Sie ein Datum nach dem 1. Januar 2030 ein.");
  });

  test("keeps the app's message from a fallback language", () => {
    expect(german({ en: `${code} = Ours.` })(s.issue(code, { first: 1 }), [])).toBe("Ours.");
  });

  test("keeps a stored sentence", () => {
    const errors = [{ path: [], code, params: { first: 1 }, message: "Stored." }];
    expect(s.formatText(s.deserialize({ version: 1, errors }), german())).toBe("Stored.");
  });
});
