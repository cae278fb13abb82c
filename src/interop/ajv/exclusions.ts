import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { anyOneOf, notAllOf, onlyOneOf } from "../shared/exclusions";
import type { Finding } from "../shared/findings";
import type { AjvError } from "./error";

// JSON Schema says which fields go together by `anyOf`, `oneOf` or `not` over `required`.

const ANNOTATIONS = /^(required|type|title|description|\$comment)$/;

const requiredBy = (schema: unknown): string[] =>
  isRecord(schema) && Array.isArray(schema.required) ? schema.required : [];

/** The fields that a schema asks for, if it asks for nothing else. */
function onlyRequiredBy(schema: unknown): string[] {
  const isBare = ([keyword, part]: [string, unknown]) =>
    ANNOTATIONS.test(keyword) ||
    (keyword === "properties" && Object.values(Object(part)).every((one) => !Object.keys(Object(one)).length));
  return isRecord(schema) && Object.entries(schema).every(isBare) ? requiredBy(schema) : [];
}

/** For a union whose options each lack only one field, and not all the same one. */
export function eitherField(branches: readonly (readonly Finding[])[], path: Path): Finding[] | undefined {
  const keys = branches.map(([only, more]) => {
    const isLack = !more && only?.path.length === path.length + 1 && only.issue.code === "required" && !only.isFinal;
    return isLack && only.path.at(-1);
  });
  const names = [...new Set(keys)];
  if (names.length > 1 && names.every((key) => typeof key === "string"))
    return [anyOneOf(path, names, branches[0]![0]!.issue.hints)];
}

/** Nothing if the error is of another sort, or if its schema is not known. */
export function exclusionFindings(
  { keyword, params, schema }: AjvError,
  path: Path,
  value: unknown,
): Finding[] | undefined {
  let found: Finding[] = [];
  if (keyword === "oneOf" && Array.isArray(schema) && Array.isArray(params.passingSchemas)) {
    const passing = params.passingSchemas.map((position) => requiredBy(schema[position]));
    const own = passing.map((keys) => keys.find((key) => !passing.every((other) => other.includes(key))));
    if (own.every((key) => key !== undefined)) found = onlyOneOf(path, own);
  } else if (keyword === "not" && isRecord(schema) && isRecord(value)) {
    const sets = (Array.isArray(schema.anyOf) ? schema.anyOf : [schema]).map(onlyRequiredBy);
    found = sets
      .filter((keys) => keys.every((key) => value[key] !== undefined))
      .flatMap((keys) => notAllOf(path, keys));
  }
  return found.length ? found : undefined;
}
