import { useForm } from "react-hook-form";
import * as s from "saywhy";
import { attachForm, showErrors } from "saywhy/dom";
import { formResolver, rewordErrors, setServerErrors } from "saywhy/react-hook-form";
import { expectTypeOf } from "vitest";

declare const form: HTMLFormElement;
declare const translator: s.Translator;

const Person = s.object({ name: s.string(), age: s.optional(s.number()) });
const isFree = s.custom<string, { taken: string[] }>(() => undefined);
const Account = s.object({ email: s.string(isFree) });

attachForm(form, Person, {
  translator,
  onSubmit: (value) => expectTypeOf(value).toEqualTypeOf<s.Infer<typeof Person>>(),
});
attachForm(form, Account, { translator, context: { taken: [] } });
// @ts-expect-error: its rule needs a context
attachForm(form, Account, { translator });
// @ts-expect-error: the sentences need a translator
attachForm(form, Person, {});
showErrors(form, s.merge(), translator, { summary: false });

export function usePerson() {
  const hookForm = useForm({ defaultValues: { name: "", age: "" }, resolver: formResolver(Person, translator) });
  hookForm.register("age");
  // @ts-expect-error: the schema has no such field
  hookForm.register("height");
  hookForm.handleSubmit((value) => expectTypeOf(value).toEqualTypeOf<s.Infer<typeof Person>>());
  expectTypeOf(setServerErrors(hookForm, {}, translator)).toEqualTypeOf<boolean>();
  rewordErrors(hookForm, translator);
}
