import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { expect, test } from "vitest";
import { holdsSecretAt } from "../../src/schema/secrets";

const pin = s.string(s.secret());
const options = { includeValues: true };
const tagged = (is, fields) => s.object({ is, ...fields });

test.each([
  ["in another option", s.union([s.object({ a: s.boolean() }), s.object({ a: pin, b: pin })]), { a: 1234 }],
  ["in another option's list", s.union([s.array(s.boolean()), s.tuple([pin, pin])]), [1234]],
  ["a variant's tag", s.variant("is", [tagged(s.literal(1, s.secret()))]), { is: 1234 }],
  [
    "in a variant's other option",
    s.variant("is", [tagged(s.literal(1), { a: s.boolean() }), tagged(s.literal(2), { a: pin })]),
    { is: 1, a: 1234 },
  ],
  ["the item of a list sent as one value", s.array(pin), 1234],
  ["the item of a set sent as one value", s.set(s.optional(pin)), 1234],
  ["a field of an object sent as text", s.object({ pin }), '{"pin":1234}'],
  ["the value of a record sent as one value", s.record(s.string(), pin), 1234],
  ["behind a lazy schema", s.lazy(() => s.object({ pin })), { pin: 1234 }],
  ["what convert was given", s.convert(pin, () => s.validate(s.boolean(), 0)), "1234"],
])("a secret that is %s is in no error", (_, field, value) => {
  const schema = s.object({ field, open: s.string() });
  for (const each of [schema, compile(schema)]) {
    const { errors } = s.validate(each, { field: value, open: 5678 }, options);
    expect(errors.properties.field).toBeDefined();
    expect(JSON.stringify(errors)).not.toContain("1234");
    expect(s.at(errors, "open")[0].params.value).toBe(5678);
  }
});

test("a secret's error keeps its own params and its message function", () => {
  const schema = s.object(
    {
      kind: s.string(),
      pin: s.optional(pin),
      code: s.string(s.secret(), s.minLength(5, { message: ({ min }) => `${min}` })),
    },
    s.requiredIf("pin", "kind", "card"),
  );
  const { errors } = s.validate(schema, { kind: "card", code: "1234" }, options);
  expect(s.at(errors, "pin")[0].params.value).toBe("card");
  expect(s.flatten(errors, () => "").code).toEqual(["5"]);
});

test("where a secret may be goes by every schema that the value may meet", () => {
  const Account = s.object({
    name: s.string(),
    password: s.optional(s.transform(pin, String)),
    codes: s.array(pin),
    card: s.object({ number: s.string() }, s.secret()),
    logins: s.array(s.union([s.object({ user: s.string() }), s.object({ user: s.string(), token: pin })])),
    env: s.record(s.string(), pin),
    pair: s.tuple([s.string(), pin]),
    boss: s.optional(s.lazy(() => Account)),
  });
  const secret = [
    "",
    "logins",
    "password",
    "codes",
    "codes.3",
    "card",
    "card.other.0",
    "logins.0.token",
    "logins.token",
    "env.KEY",
    "pair.1",
    "boss.boss.password",
  ];
  const open = ["name", "logins.0.user", "pair.0", "boss.name", "constructor", "nothing.password"];
  for (const schema of [Account, compile(Account)]) {
    expect([...secret, ...open].filter((name) => holdsSecretAt(schema, s.parsePath(name)))).toEqual(secret);
  }
  expect(holdsSecretAt(Account, ["logins", "0", "token"])).toBe(true);
});
