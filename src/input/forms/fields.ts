import type { AnySchema } from "../../engine/types";
import { isRecord } from "../../errors/own";
import { alternativesOf, unwrapped } from "../../schema/inspect";
import { type Field, nestFields } from "./field-names";

/** What a schema makes of the names at the top of a form. */
interface Names {
  /** The keys of its objects, which are taken whole, dots and all. */
  readonly keys: ReadonlySet<string>;
  /** It is a record or a map. */
  readonly takesAnyKey: boolean;
  /** Its values have no members, so no name can be a path. */
  readonly isFlat: boolean;
}

const namesBySchema = /* @__PURE__ */ new WeakMap<AnySchema, Names>();

export function namesOf(schema: AnySchema): Names {
  let names = namesBySchema.get(schema);
  if (!names) {
    const targets = alternativesOf([schema]);
    const values = targets.flatMap((target) =>
      target.kind === "record" || target.kind === "map" ? unwrapped(target.value) : [],
    );
    names = {
      keys: new Set(targets.flatMap((target) => (target.kind === "object" ? Object.keys(target.shape) : []))),
      takesAnyKey: values.length > 0,
      isFlat: values.some((value) => value.kind !== "unknown" && !value["~engine"].children.length),
    };
    namesBySchema.set(schema, names);
  }
  return names;
}

/** React adds these to the FormData of a server action. */
const FRAMEWORK_PREFIX = "$ACTION_";

function entriesOf(form: unknown): Iterable<unknown> | undefined {
  if (typeof form !== "object" || !form) return;
  if (typeof (form as Partial<Iterable<unknown>>)[Symbol.iterator] === "function") return form as Iterable<unknown>;
  return isRecord(form) ? Object.entries(form) : undefined;
}

export function fieldsOf(form: unknown, keys: Names["keys"]): Field[] | undefined {
  const entries = entriesOf(form);
  if (!entries) return;
  const fields: Field[] = [];
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2) return;
    const name: unknown = typeof entry[0] === "number" ? `${entry[0]}` : entry[0];
    if (typeof name !== "string") return;
    if (!name.startsWith(FRAMEWORK_PREFIX) || keys.has(name)) fields.push([name, entry[1]]);
  }
  return fields;
}

/** A form's fields, nested by their names. What is no form comes back as it is, for the schema to refuse. */
export function nestedFields(schema: AnySchema, form: unknown): unknown {
  const { keys, takesAnyKey, isFlat } = namesOf(schema);
  const fields = fieldsOf(form, keys);
  // A value that is nested already has a key, not a path, for its name.
  return fields
    ? nestFields(fields, (name, value) => isFlat || keys.has(name) || (takesAnyKey && isRecord(value)))
    : form;
}
