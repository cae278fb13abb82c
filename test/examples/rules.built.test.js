import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const lines = (command, ...args) => execFileSync(command, args, { encoding: "utf8" }).trim().split("\n");

test("only a checked subscriber is stored", () => {
  expect(lines("npm", "run", "--silent", "example:subscriber")).toEqual([
    "Subscribed Ada.",
    expect.stringMatching(/^name: Do not use .*“<”/),
    "email: This address already gets our newsletter.",
    expect.stringMatching(/^name: .*Feld/),
    "email: Diese Adresse erhält unseren Newsletter bereits.",
  ]);
});

test("a weak password gets several translated issues", () => {
  const run = (...args) => lines(process.execPath, "examples/password-strength/main.js", ...args);
  expect(run()).toEqual([
    "password: Choose a password that is harder to guess.",
    "password: Leave out your username.",
    "password: Avoid runs like abcd or qwerty.",
    "password: Wählen Sie ein Passwort, das schwerer zu erraten ist.",
    "password: Lassen Sie Ihren Benutzernamen weg.",
    "password: Vermeiden Sie Folgen wie abcd oder qwertz.",
  ]);
  expect(run("zaphod", "mossy-tram-9-velvet-orbit")).toEqual(["The password is strong."]);
});
