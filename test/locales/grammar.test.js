import * as s from "saywhy";
import { expect, test } from "vitest";
import { said, speaking } from "../wording/support.js";

const shipped = speaking({});
const beforeHalfPastTwo = s.string(s.timeOfDay(), s.before("14:30"));

test.each([
  ["pt", "Informe um horário anterior às 14:30.", beforeHalfPastTwo, "15:00"],
  ["pt-PT", "Introduza uma hora anterior às 14:30.", beforeHalfPastTwo, "15:00"],
  ["de", "Geben Sie eine Uhrzeit vor 14:30 Uhr ein.", beforeHalfPastTwo, "15:00"],
  ["de", "Geben Sie eine Zahl ab 18 ein.", s.number(s.min(18)), 1],
  ["el", "Εισαγάγετε ώρα πριν από τις 14:30.", beforeHalfPastTwo, "15:00"],
  [
    "el",
    "Εισαγάγετε ημερομηνία προγενέστερη της 4 Μαρτίου 2030.",
    s.string(s.isoDate(), s.before("2030-03-04")),
    "2031-01-01",
  ],
  ["fr", "Saisissez un nombre compris entre 1 et 5.", s.number(s.between(1, 5)), 9],
  ["ru", "Значение должно быть не меньше чем 5 кг.", s.number(s.min(5, { unit: "kilogram" })), 1],
  // Intl has no list joined by "ani", so the sentence is one in which "i" is right.
  ["pl", "Nie można wybrać żadnej z tych opcji: „a” i „b”. Wybierz inną.", s.string(s.notOneOf(["a", "b"])), "a"],
  ["zh-Hans", "请输入邮箱地址，如name@example.com。", s.string(s.email()), "x"],
  ["zh-Hant", "請輸入電子郵件地址，例如name@example.com。", s.string(s.email()), "x"],
])("%s says: %s", (tag, expected, schema, input) => {
  expect(said(shipped.for(tag), schema, input)).toBe(expected);
});
