// The README's table of messages is what the three libraries really say.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import ajvLanguages from "ajv-i18n";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import pl from "saywhy/locales/pl";
import { expect, test } from "vitest";
import * as z from "zod";

const PAYMENTS = ["card", "sepa"];
const labels = { en: "field-answer = Answer\n    .option-card = Credit card\n    .option-sepa = Direct debit" };
const payment = [s.oneOf(PAYMENTS), z.enum(PAYMENTS), { enum: PAYMENTS }];

/** What went wrong, the language, the value, and the field in each library. */
const ROWS = [
  ["nothing chosen", "en", undefined, ...payment],
  ["a wrong choice", "en", "cash", ...payment],
  ["a low price", "en", 5, s.number(s.min(9.9, { currency: "EUR" })), z.number().min(9.9), { minimum: 9.9 }],
  ["no @, in German", "de", "ann", s.string(s.email()), z.email(), { format: "email" }],
  ["too short, in Polish", "pl", "a", s.string(s.minLength(3)), z.string().min(3), { minLength: 3 }],
];

const localizer = createLocalizer({ locales: [de, pl], messages: labels });
const ajv = addFormats(new Ajv({ strictTypes: false }));

function rowOf([mistake, language, answer, ours, zod, jsonSchema]) {
  const ourErrors = s.validate(s.object({ answer: ours }), { answer }).errors;
  const zodError = z.object({ answer: zod }).safeParse({ answer }, { error: z.locales[language]().localeError }).error;
  ajv.validate({ properties: { answer: jsonSchema }, required: ["answer"] }, { answer });
  ajvLanguages[language](ajv.errors);
  const said = [
    s.flatten(ourErrors, localizer.for(language)).answer[0],
    zodError.issues[0].message,
    ajv.errors[0].message,
  ];
  return `| ${[mistake, ...said].map((cell) => cell.replace(/[|<]/g, "\\$&")).join(" | ")} |`;
}

test("the README shows each library's own messages", () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  expect(readme).toContain(ROWS.map(rowOf).join("\n"));
});
