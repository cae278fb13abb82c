import type { Issue } from "../../errors/issue";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import type { Translator } from "../../report/translator";
import { errorsIn } from "../reply";
import { byPlace, type FieldError, fieldError, memberAt, type Registered } from "./field-errors";

/** What `useForm`, `useFormContext` and `createFormControl` give. */
export interface HookForm {
  readonly control: {
    readonly _fields: object;
    readonly _names: { readonly array: ReadonlySet<string> };
    readonly _formState: { readonly errors: object };
    readonly _options: { readonly criteriaMode?: string | undefined };
  };
  getValues(): unknown;
  setError(name: never, error: FieldError, options?: { shouldFocus: boolean }): void;
}

const fieldAt = ({ control }: HookForm, place: Path) => memberAt(control._fields, [...place, "_f"]) as Registered;

function setIssues(form: HookForm, place: Path, issues: [Path, Issue][], translator: Translator, shouldFocus = false) {
  const error = fieldError(issues, translator, form.control._options.criteriaMode === "all", fieldAt(form, place));
  form.setError(place.join(".") as never, error, { shouldFocus });
}

/**
 * Puts a server's errors where the resolver puts its own, and the focus on the first field among them. `reply` is a
 * tree, or the parsed JSON of a problem reply or of `serialize`. Tells whether there were any.
 *
 * @example setServerErrors(form, await response.json(), t)
 */
export function setServerErrors(form: HookForm, reply: unknown, translator: Translator): boolean {
  const isRegistered = (path: Path) => !!memberAt(form.control._fields, [...path, "_f", "ref"]) && !isFieldArray(path);
  const isFieldArray = (path: Path) => form.control._names.array.has(path.join("."));
  const found = byPlace(errorsIn(reply), form.getValues(), isRegistered);
  const first = found.find(({ place }) => isRegistered(place));
  for (const each of found) setIssues(form, each.place, each.issues, translator, each === first);
  return found.length > 0;
}

/**
 * Words the errors that show in another language, the server's too. No rule runs.
 *
 * @example useEffect(() => rewordErrors(form, t), [form, t])
 */
export function rewordErrors(form: HookForm, translator: Translator): void {
  const visit = (node: unknown, place: Path) => {
    if (!isRecord(node) && !Array.isArray(node)) return;
    const { type, message, issues } = node as Partial<FieldError>;
    if (typeof type !== "string") for (const [step, child] of Object.entries(node)) visit(child, [...place, step]);
    // Setting an error renders again, which must not go on for ever where the translator is made in each render.
    else if (issues && place[0] && fieldError(issues, translator, false, fieldAt(form, place)).message !== message) {
      setIssues(form, place, issues, translator);
    }
  };
  visit(form.control._formState.errors, []);
}
