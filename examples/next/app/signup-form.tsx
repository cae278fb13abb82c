"use client";

import { useActionState, useEffect, useRef } from "react";
import { signUp } from "./actions";
import type { Field } from "./schema";

interface Props {
  labels: Record<Field, string>;
  plans: { value: string; name: string }[];
  submit: string;
  thanks: string;
}

export function SignupForm({ labels, plans, submit, thanks }: Props) {
  const [{ errors, typed, isDone }, action, isPending] = useActionState(signUp, { errors: {}, typed: {} });
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (Object.keys(errors).length) form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [errors]);

  const control = (name: Field) => ({
    name,
    ...(errors[name] && { "aria-invalid": true, "aria-describedby": `${name}-errors` }),
  });
  const list = (name: string) =>
    errors[name] && (
      <ul key={name} id={`${name}-errors`} className="errors">
        {errors[name].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    );
  const textField = (name: Field, type = "text") => (
    <div>
      <label>
        {labels[name]} <input {...control(name)} type={type} defaultValue={typed[name]?.[0] ?? ""} />
      </label>
      {list(name)}
    </div>
  );
  const withoutControl = Object.keys(errors).filter((name) => !Object.hasOwn(labels, name));

  if (isDone) return <p role="status">{thanks}</p>;
  return (
    <form ref={form} action={action} noValidate>
      {withoutControl.map(list)}
      {textField("email", "email")}
      {textField("password", "password")}
      <fieldset>
        <legend>{labels.plan}</legend>
        {list("plan")}
        {plans.map(({ value, name }) => (
          <label key={value}>
            <input {...control("plan")} type="radio" value={value} defaultChecked={typed.plan?.[0] === value} /> {name}
          </label>
        ))}
      </fieldset>
      {textField("budget")}
      <div>
        <label>
          <input {...control("terms")} type="checkbox" defaultChecked={!!typed.terms} /> {labels.terms}
        </label>
        {list("terms")}
      </div>
      <button type="submit" disabled={isPending}>
        {submit}
      </button>
    </form>
  );
}
