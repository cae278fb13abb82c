import { FormApi } from "@tanstack/react-form";
import { createFormControl } from "react-hook-form";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { asForm, validateForm } from "saywhy/input";
import { adopt } from "saywhy/interop";
import de from "saywhy/locales/de";
import { formResolver, rewordErrors, setServerErrors } from "saywhy/react-hook-form";
import { expect, test, vi } from "vitest";
import * as z from "zod";

const t = createLocalizer().for("en");

async function submitted(schema, defaultValues, { names = Object.keys(defaultValues), ...settings } = {}) {
  const form = createFormControl({ defaultValues, resolver: formResolver(schema, t), ...settings });
  for (const name of names) form.register(name);
  const [accept, refuse] = [vi.fn(), vi.fn()];
  await form.handleSubmit(accept, refuse)();
  return { form, value: accept.mock.calls[0]?.[0], errors: refuse.mock.calls[0]?.[0] };
}

const Person = s.object({
  email: s.optional(s.string(s.email())),
  age: s.number(s.min(18)),
  pets: s.optional(s.number()),
});

test.each([
  [{ email: "", age: "21", pets: Number.NaN }, true],
  [{ email: "x", age: "21", pets: 1 }, false],
  [{ email: "", age: "17", pets: "" }, false],
  [{ email: "", age: Number.NaN, pets: "2" }, false],
])("%o gets one verdict from validateForm, react-hook-form and TanStack Form", async (values, isValid) => {
  const posted = Object.entries(values).map(([name, value]) => [name, Number.isNaN(value) ? "" : `${value}`]);
  const onSubmit = vi.fn();
  const tanStack = new FormApi({
    defaultValues: values,
    validators: { onSubmit: s.withMessages(asForm(Person), t) },
    onSubmit,
  });
  tanStack.mount();
  await tanStack.handleSubmit();
  const expected = validateForm(Person, posted);
  expect([expected.ok, onSubmit.mock.calls.length > 0]).toEqual([isValid, isValid]);
  expect((await submitted(Person, values)).value).toEqual(expected.value);
});

test("an error of the whole form, found with the form's context, blocks the submit", async () => {
  const closed = s.custom((_, { context }) => (context.isClosed ? s.issue("invalid") : undefined));
  const { value, errors } = await submitted(
    s.object({ a: s.string() }, closed),
    { a: "" },
    { context: { isClosed: true } },
  );
  expect([value, (errors.root ?? errors[""]).type]).toEqual([undefined, "invalid"]);
});

test("an error within a registered value is at that value, from the resolver and from a server", async () => {
  const schema = s.object({ tags: s.array(s.oneOf(["a"]), s.maxItems(1)) });
  const { form, errors } = await submitted(schema, { tags: ["a", "b"] }, { criteriaMode: "all" });
  expect(Object.keys(errors.tags.types)).toEqual(["max-items", "one-of"]);
  form.clearErrors();
  expect(setServerErrors(form, { id: 7 }, t)).toBe(false);
  expect(setServerErrors(form, s.errorAt("tags.1", s.issue("email")), t)).toBe(true);
  expect(form.getFieldState("tags").error.type).toBe("email");
});

test("a group with fields called name and type keeps its own error beside theirs", async () => {
  const group = s.object({ name: s.string(s.notBlank()), type: s.string(s.email()) }, s.maxProperties(1));
  const names = ["pet.name", "pet.type"];
  const { errors } = await submitted(s.object({ pet: group }), { pet: { name: "", type: "x" } }, { names });
  expect([errors.pet.root.type, errors.pet.name.type, errors.pet.type.type]).toEqual([
    "max-properties",
    "required",
    "email",
  ]);
});

test("an adopted schema gets our sentences", async () => {
  const { errors } = await submitted(adopt(z.object({ age: z.number().min(18) })), { age: "17" });
  expect(errors.age.message).toBe("Enter 18 or more.");
});

test.each([
  ["min-length", s.object({ country: s.string(s.minLength(1)) })],
  ["zod-cuid2", adopt(z.object({ country: z.cuid2() }))],
])("%s on an empty select asks for a choice, in every language", async (type, schema) => {
  const languages = createLocalizer({ locales: [de] });
  const resolver = formResolver(schema, languages.for("en"));
  const form = createFormControl({ defaultValues: { country: "" }, resolver });
  form.register("country").ref({ type: "select-one", name: "country", value: "", options: [] });
  await form.handleSubmit(() => {})();
  expect(form.getFieldState("country").error).toMatchObject({ type, message: "Choose an option." });
  rewordErrors(form, languages.for("de"));
  expect(form.getFieldState("country").error.message).toBe("Wählen Sie eine Option.");
});
