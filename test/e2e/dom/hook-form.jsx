// A React form with rows, which hook-form.e2e.js drives.
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { useFieldArray, useForm } from "react-hook-form";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import { formResolver, rewordErrors, setServerErrors } from "saywhy/react-hook-form";

const localizer = createLocalizer({ locales: [de] });
window.runs = 0;
const Team = s.object({
  name: s.string(
    s.custom(() => void window.runs++),
    s.minLength(3),
  ),
  contact: s.optional(s.string(s.email())),
  budget: s.optional(s.number()),
  age: s.number(s.min(18)),
  logo: s.optional(s.file()),
  users: s.array(s.object({ email: s.string(s.email()) }), s.minItems(1), s.maxItems(2)),
});
const defaultValues = { name: "Owls", age: "21", users: [{ email: "ann@example.com" }] };

function TeamForm() {
  const [tag, setTag] = useState("en");
  const t = localizer.for(tag);
  const form = useForm({ defaultValues, resolver: formResolver(Team, t) });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: "users" });
  const { errors } = form.formState;
  useEffect(() => rewordErrors(form, t), [form, t]);
  const send = (value) => {
    window.sent = value;
    setServerErrors(form, window.reply, t);
  };
  const said = (error) => <output>{error?.message}</output>;
  return (
    <form onSubmit={form.handleSubmit(send)}>
      {said(errors.root)}
      <input {...form.register("name")} />
      {said(errors.name)}
      <input {...form.register("contact")} />
      <input {...form.register("budget", { valueAsNumber: true })} />
      <input {...form.register("age")} />
      <input type="file" {...form.register("logo")} />
      {said(errors.users?.root)}
      {fields.map(({ id }, index) => (
        <p key={id}>
          <input {...form.register(`users.${index}.email`)} />
          {said(errors.users?.[index]?.email)}
        </p>
      ))}
      <button type="button" id="add" onClick={() => append({ email: "bo@example.com" })} />
      <button type="button" id="remove" onClick={() => remove(0)} />
      <button type="button" id="german" onClick={() => setTag("de")} />
      <button type="submit" />
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement("div"))).render(<TeamForm />);
