import { once } from "node:events";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FieldApi, FormApi } from "@tanstack/react-form";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { createFormControl } from "react-hook-form";
import * as s from "saywhy";
import { fromStandard } from "saywhy/interop";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { localizer } from "../interop/support.js";

const t = localizer.for("de");
const isFree = s.customAsync(async (email, { context }) =>
  context.taken.includes(email) ? s.issue("taken") : undefined,
);
const Team = s.object({
  name: s.string(s.trim(), s.minLength(3)),
  users: s.array(s.object({ email: s.string(s.email(), isFree) })),
});
const context = { taken: ["ann@example.com"] };
const schema = s.withMessages(Team, t, { context });

const bad = { name: "A", users: [{ email: "x" }, { email: "ann@example.com" }] };
const good = { name: " Owls ", users: [{ email: "bo@example.com" }, { email: "cy@example.com" }] };
const say = (code, params) => t(s.issue(code, params), []);
const messages = [say("min-length", { min: 3 }), say("email"), "Schon vergeben."];

const refused = s.merge(s.errorAt("users.1.email", s.issue("taken")), s.errorAt([], s.issue("invalid")));
const reply = JSON.parse(JSON.stringify(s.toProblem(refused, localizer.for("pl"))));

describe("react-hook-form", () => {
  const NAMES = ["name", "users.0.email", "users.1.email"];
  function mount(defaultValues) {
    const form = createFormControl({ defaultValues, resolver: standardSchemaResolver(schema) });
    form.subscribe({ formState: { errors: true }, callback() {} });
    for (const name of NAMES) form.register(name);
    return { form, shown: () => NAMES.map((name) => form.getFieldState(name).error?.message) };
  }

  test("shows each error at its input, with a context and an async rule", async () => {
    const { form, shown } = mount(bad);
    await form.handleSubmit(() => {})();
    expect(shown()).toEqual(messages);
  });

  test("passes the form's own context on, and keeps the errors of a list and of the whole", async () => {
    const Small = s.object(
      { users: s.array(Team.shape.users.item, s.maxItems(1)) },
      s.custom(() => s.issue("taken")),
    );
    const resolver = (values, context, options) =>
      standardSchemaResolver(s.withMessages(Small, t, { context }))(values, context, options);
    const form = createFormControl({ defaultValues: { users: bad.users }, resolver, context });
    form.register("users.1.email");
    const refuse = vi.fn();
    await form.handleSubmit(() => {}, refuse)();
    const { root, users } = refuse.mock.calls[0][0];
    expect([root, users.root, users[1].email].map(({ message }) => message)).toEqual([
      "Schon vergeben.",
      say("max-items", { max: 1 }),
      "Schon vergeben.",
    ]);
  });

  test("submits the cleaned value", async () => {
    const submit = vi.fn();
    await mount(good).form.handleSubmit(submit)();
    expect(submit.mock.calls[0][0]).toEqual({ ...good, name: "Owls" });
  });

  test("takes a server's errors", () => {
    const { form, shown } = mount(good);
    for (const [name, [message]] of Object.entries(s.flatten(s.deserialize(reply), t)))
      form.setError(name || "root", { message });
    expect(shown()).toEqual([undefined, undefined, "Schon vergeben."]);
    expect(form.getFieldState("root").error.message).toBe(say("invalid"));
  });
});

describe("TanStack Form", () => {
  function mount(defaultValues, validators, onSubmit) {
    const form = new FormApi({ defaultValues, validators, onSubmit });
    form.mount();
    const fields = ["name", "users[0].email", "users[1].email"].map((name) => new FieldApi({ form, name }));
    for (const field of fields) field.mount();
    return { form, fields, shown: () => fields.map((field) => field.state.meta.errors) };
  }

  test("shows each error at its input, with a context and an async rule", async () => {
    const { form, shown } = mount(bad, { onSubmitAsync: schema });
    await form.handleSubmit();
    expect(shown().map(([error]) => error.message)).toEqual(messages);
    expect(shown()[0][0]).toMatchObject({ code: "min-length", params: { min: 3 } });
  });

  test("validates at once when no rule is async", () => {
    const { fields, shown } = mount(good, {
      onChange: s.withMessages(s.pick(Team, ["name"]), t, { unknownKeys: "strip" }),
    });
    fields[0].handleChange("A");
    expect(shown()[0][0].message).toBe(messages[0]);
  });

  test("takes a server's errors, and drops one when its field is edited", async () => {
    const { form, fields, shown } = mount(good, {}, ({ formApi }) => {
      const { "": whole, ...byField } = s.flatten(s.deserialize(reply), t, { style: "brackets" });
      formApi.setErrorMap({ onSubmit: { form: whole, fields: byField } });
    });
    await form.handleSubmit();
    expect(shown()).toEqual([[], [], ["Schon vergeben."]]);
    expect(form.state.errorMap.onSubmit).toEqual([say("invalid")]);
    fields[2].handleChange("di@example.com");
    expect([shown(), form.state.canSubmit]).toEqual([[[], [], []], true]);
  });
});

test.each(["save", "saveWithContext"])(
  "tRPC validates the input of %s, and its client words the errors",
  async (name) => {
    const trpc = initTRPC.create({
      errorFormatter({ shape, error: { cause } }) {
        const errors = cause instanceof s.ValidationError ? cause.errors : fromStandard(cause?.issues);
        return { ...shape, data: { ...shape.data, errors: s.serialize(errors) } };
      },
    });
    const router = trpc.router({
      save: trpc.procedure.input(schema).mutation(({ input }) => input.name),
      saveWithContext: trpc.procedure
        .input((raw) => raw)
        .mutation(async ({ input, ctx }) => {
          const result = await s.validateAsync(Team, input, { context: ctx });
          if (!result.ok) throw new TRPCError({ code: "BAD_REQUEST", cause: new s.ValidationError(result.errors) });
          return result.value.name;
        }),
    });
    const server = createHTTPServer({ router, createContext: () => context }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const client = createTRPCClient({ links: [httpLink({ url: `http://127.0.0.1:${server.address().port}` })] });

    expect(await client[name].mutate(good)).toBe("Owls");
    const { data } = await client[name].mutate(bad).catch((error) => error);
    const polish = localizer.for("pl");
    expect(data.code).toBe("BAD_REQUEST");
    expect(s.flatten(s.deserialize(data.errors), polish)).toEqual(
      s.flatten((await s.validateAsync(Team, bad, { context })).errors, polish),
    );
  },
);
