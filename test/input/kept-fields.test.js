import * as s from "saywhy";
import { keptFields } from "saywhy/input";
import { expect, test } from "vitest";

const secret = s.string(s.secret());
const Signup = s.object({
  name: s.string(s.trim()),
  age: s.number(),
  topics: s.array(s.string()),
  photo: s.file(),
  password: s.optional(secret),
  codes: s.array(secret),
  cards: s.array(s.object({ holder: s.string(), cvc: secret })),
  login: s.union([s.object({ key: s.string() }), s.object({ key: secret })]),
  bank: s.object({ iban: s.string() }, s.secret()),
  "hub.token": secret,
});

test("text comes back as it was typed, under the name that it had", () => {
  const form = new URLSearchParams("name= Ann &age=x&topics[]=a&topics[]=b&cards[3][holder]=Bo");
  expect(keptFields(Signup, form)).toEqual({
    name: [" Ann "],
    age: ["x"],
    "topics[]": ["a", "b"],
    "cards[3][holder]": ["Bo"],
  });
  expect(keptFields(Signup, { topics: ["a", "b"] })).toEqual({ topics: ["a", "b"] });
});

test.each([
  "password",
  "password[]",
  "password.x",
  '["password"]',
  "codes",
  "codes[0]",
  "cards[0][cvc]",
  "cards.0.cvc",
  "cards[][cvc]",
  "cards",
  "login.key",
  "bank.iban",
  "hub.token",
  "pasword",
  "$ACTION_KEY",
  "",
])("what is sent as %j never comes back", (name) => {
  expect(keptFields(Signup, [[name, "hunter2"]])).toEqual({});
});

test("a file does not come back, and any key of a record does", () => {
  expect(keptFields(Signup, [["photo", new File(["x"], "a.png")]])).toEqual({});
  const kept = keptFields(s.record(s.string(), s.string()), new URLSearchParams("a.b=1&__proto__=2"));
  expect(Object.entries(kept)).toEqual([
    ["a.b", ["1"]],
    ["__proto__", ["2"]],
  ]);
});
