import * as s from "saywhy";
import { expect, test } from "vitest";

const accepted = (rule, texts) => texts.filter((text) => s.is(s.string(rule), text));

test("an email address has nothing that cannot be seen", () => {
  const invisible = [..."\ufe0f\u3164\u115f\uffa0\u034f\u17b4\u200b\u00ad\u{e0100}"];
  const texts = invisible.flatMap((sign) => [`a${sign}@b.example`, `a@b${sign}.example`, `田${sign}中@b.example`]);
  expect(accepted(s.email(), texts)).toEqual([]);
});

test("an email address may have the signs that spell words, where they do", () => {
  const good = [
    "a@col·legi.cat",
    "A@COL·LEGI.CAT",
    "marcel·lí@b.cat",
    "a@ヤフー・ジャパン.jp",
    "a@צ\u05f3יפס.il",
    "a@བོད་ཡིག.cn",
  ];
  const bad = ["a@b·c.cat", "a@·l.cat", "a@b・c.jp", "a@b\u05f3.il", "a@col·legi"];
  expect(accepted(s.email(), [...good, ...bad])).toEqual(good);
  for (const options of [{ ascii: true }, { standard: "html" }, { standard: "rfc5321" }]) {
    expect(accepted(s.email(options), good)).toEqual([]);
  }
});

test("a web address has a host that can exist", () => {
  const good = [
    "https://example.com.",
    "https://my_host.example:8080/a,b..c//d",
    "https://example.com:/",
    "https://user:pa,ss@example.com",
    "https://web.archive.org/web/2030/https://example.com",
    "https://[::1]/",
    "https://col·legi.cat",
    "https://نامه\u200cای.example",
  ];
  const bad = [
    "https://https://example.com",
    "http://HTTPS://example.com",
    "https://https//example.com",
    "https://www.https://example.com",
    "https://example,com",
    "https://example;com",
    "https://www..example.com",
    "https://.example.com",
    "https://example.com)",
    "https://exam\u200bple.com",
  ];
  expect(accepted(s.url(), [...good, ...bad])).toEqual(good);
  expect(s.is(s.string(s.url({ schemes: ["mongodb"] })), "mongodb://a.example,b.example/db")).toBe(true);
});

function ibanOf(country, length) {
  const account = "1234567890".repeat(3).slice(0, length - 4);
  const letters = [...country].map((letter) => Number.parseInt(letter, 36)).join("");
  return `${country}${`${98n - (BigInt(`${account}${letters}00`) % 97n)}`.padStart(2, "0")}${account}`;
}

test("an IBAN may be of a country outside the registry, at its length", () => {
  const good = [
    ibanOf("IR", 26),
    ibanOf("MA", 28),
    ibanOf("DZ", 26),
    ibanOf("DZ", 24),
    ibanOf("SN", 28),
    ibanOf("AO", 25),
  ];
  const bad = [ibanOf("IR", 25), ibanOf("MA", 27), ibanOf("US", 26), good[0].replace(/.$/, "9")];
  expect(accepted(s.iban(), [...good, ...bad])).toEqual(good);
});
