import { schemaIssue } from "../engine/define";
import type { AnyRule, AnySchema } from "../engine/types";
import type { Issue } from "../errors/issue";
import { unreachable } from "../errors/mistake";
import { alternativesOf, type BareSchema, isChoice, unwrapped } from "./inspect";
import type { Literal } from "./types/scalars";

/** What a field is on a form, where asking for it takes other words than for text. It is the hint `control`. */
export type Control = "choice" | "choices" | "file" | "files" | "date" | "time" | "list" | "checkbox" | "yes-no";

/** The control that a scalar's rules imply. */
export const ruleControl = (rules: readonly AnyRule[]): Control | undefined =>
  rules.find((rule) => rule.control)?.control;

export function choiceControl(options: readonly Literal[]): Control {
  if (options.every((option) => option === true)) return "checkbox";
  return options.every((option) => typeof option === "boolean") ? "yes-no" : "choice";
}

export function listControl(item: AnySchema): Control {
  const targets = alternativesOf([item]);
  if (targets.every(isChoice)) return "choices";
  return targets.every(({ kind }) => kind === "file") ? "files" : "list";
}

/** The control that all options have. */
export function unionControl(options: readonly AnySchema[]): Control | undefined {
  const all = alternativesOf(options);
  const choices = all.flatMap((option) => (isChoice(option) ? [option.options] : []));
  if (choices.length === all.length) return choiceControl(choices.flat());
  const [first, ...others] = all.map(controlOf);
  return others.every((other) => other === first) ? first : undefined;
}

function bareControl(schema: BareSchema): Control | undefined {
  switch (schema.kind) {
    case "string":
    case "number":
    case "bigint":
      return ruleControl(schema.rules);
    case "boolean":
      return ruleControl(schema.rules) ?? "yes-no";
    case "date":
    case "file":
      return schema.kind;
    case "literal":
    case "one-of":
      return choiceControl(schema.options);
    case "array":
    case "set":
      return listControl(schema.item);
    case "tuple":
      return "list";
    case "union":
      return unionControl(schema.options);
    case "object":
    case "variant":
    case "record":
    case "map":
    case "unknown":
    case "instance":
      return undefined;
    default:
      return unreachable(schema);
  }
}

/** A schema's control. It looks lazy schemas up, so do not ask while they are being defined. */
export const controlOf = (schema: AnySchema): Control | undefined => bareControl(unwrapped(schema));

/** The issue that `schema` gives for an absent value. */
export const requiredIssue = (schema: AnySchema): Issue =>
  schemaIssue(unwrapped(schema).rules, "required", {}, { control: controlOf(schema) });
