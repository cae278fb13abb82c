import type { FieldErrors, FieldValues, Resolver, ResolverOptions } from "react-hook-form";
import { execute } from "../../engine/run/execute";
import type { AnySchema, Infer, InferContext, InferInput, ValidateOptions } from "../../engine/types";
import { getOwn, setOwn } from "../../errors/own";
import type { Path } from "../../errors/path";
import { asForm, type FormValue } from "../../input/forms/as-form";
import type { Translator } from "../../report/translator";
import { byPlace, type FieldError, fieldError, memberAt, type Registered } from "./field-errors";

/** The options of `validate`, and how text is read. Without `context`, rules get that of `useForm`. */
export interface FormResolverOptions extends ValidateOptions {
  /** The language in which numbers and dates are typed. Without it they must be plain: `1234.5`, `2030-12-31`. */
  readonly locale?: string | undefined;
}

type Group = Record<string, unknown>;

/** A list's errors are an array, with its own as a member: that is how `useFieldArray` moves them with its rows. */
function put(errors: Group, place: Path, error: FieldError, values: unknown): void {
  let parent = errors;
  place.slice(0, -1).forEach((step, depth) => {
    const isList = Array.isArray(memberAt(values, place.slice(0, depth + 1)));
    parent = (getOwn(parent, step) ?? setOwn<unknown>(parent, step, isList ? [] : {})) as Group;
  });
  setOwn<unknown>(parent, place.at(-1)!, error);
}

function reportNatively({ names = [], fields }: ResolverOptions<FieldValues>, errors: Group): void {
  for (const path of names.map((name) => name.split("."))) {
    const { ref, refs = [ref] } = (memberAt(fields, path) as Registered) ?? {};
    for (const input of refs) {
      input?.setCustomValidity?.((memberAt(errors, path) as FieldError | undefined)?.message ?? "");
      input?.reportValidity?.();
    }
  }
}

/**
 * A resolver for `useForm`. It reads the values as `validateForm` reads a form, so both give one verdict.
 *
 * @example useForm({ resolver: formResolver(Order, t) })
 */
export function formResolver<
  Of extends AnySchema,
  Values extends FieldValues = Extract<FormValue<InferInput<Of>>, FieldValues>,
>(
  schema: Of,
  translator: Translator,
  options: FormResolverOptions = {},
): Resolver<Values, InferContext<Of>, Infer<Of>> {
  const form = asForm(schema, options);
  return async (values, context, settings) => {
    const result = await execute(form, values, { context, ...options }, true);
    const fieldAt = (path: Path) => memberAt(settings.fields, path) as Registered;
    // A group may have a field called "name", but that is never text.
    const isRegistered = (path: Path) => typeof fieldAt(path)?.name === "string";
    const errors: Group = {};
    for (const { place, issues } of result.ok ? [] : byPlace(result.errors, values, isRegistered)) {
      const field = isRegistered(place) ? fieldAt(place) : undefined;
      const error = fieldError(issues, translator, settings.criteriaMode === "all", field);
      put(errors, place, Object.assign(error, { ref: field?.refs?.[0] ?? field?.ref }), values);
    }
    // Some versions drop `root` before they decide whether to submit.
    if (`${Object.keys(errors)}` === "root") errors[""] = errors.root;
    if (settings.shouldUseNativeValidation) reportNatively(settings as ResolverOptions<FieldValues>, errors);
    return result.ok
      ? { values: result.value as Infer<Of>, errors: {} }
      : { values: {}, errors: errors as FieldErrors<Values> };
  };
}
