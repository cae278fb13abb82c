import type { Issue } from "../../errors/issue";
import { getOwn, isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "../shared/built-in";
import {
  choiceIssue,
  fieldLimit,
  numberLimit,
  type PlainCodes,
  plainIssue,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { type Finding, foreignIssue, kebab } from "../shared/findings";
import { missingIssue, requiredAs, unlessMissing } from "../shared/missing";
import { UNSEEN } from "../shared/places";
import { anyOfIssue } from "../shared/unions";
import type { AjvError } from "./error";

// Our issue for each keyword of Ajv and ajv-formats.

const FORMATS: PlainCodes = {
  email: "email",
  "idn-email": "email",
  url: "url",
  uri: "uri",
  hostname: "hostname",
  ipv4: "ipv4",
  ipv6: "ipv6",
  uuid: "uuid",
  byte: "base64",
  date: "iso-date",
  time: "iso-time",
  "iso-time": "iso-time",
  "date-time": "iso-date-time",
  "iso-date-time": "iso-date-time",
  duration: "iso-duration",
  int64: "integer",
};
/** These tell a reader no more than `invalid`, which is at least translated. */
const SAYS_NOTHING = /^must (NOT be valid|match exactly one schema in oneOf)$/;
const SIZES = { Length: "text", Items: "items", Properties: "properties" } as const;

function wrongType(types: readonly string[], value: unknown): Issue {
  // Of a value that is not seen, "Enter a whole number" is true whether it is text or a fraction.
  const isAlone = types.every((type) => type === "integer" || type === "null");
  if (types.includes("integer") && (typeof value === "number" || (value === UNSEEN && isAlone)))
    return builtIn("integer");
  return unlessMissing(anyOfIssue(types.map((type) => typeIssue(type === "integer" ? "number" : type))), value);
}

/** `required`, worded for the field's own schema, which `verbose` attaches. */
function missingAs(schema: unknown): Issue {
  if (!isRecord(schema)) return builtIn("required");
  const { type, format, items } = schema;
  const options = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(options)) return missingIssue(choiceIssue(options));
  if (isRecord(items) && items.enum) return requiredAs("choices");
  return missingIssue(plainIssue(FORMATS, `${format}`) ?? typeIssue(`${type}`));
}

/** What `not` forbids is only in its schema, which `verbose` attaches. */
function negatedIssue(schema: unknown): Issue | undefined {
  const [only, more] = isRecord(schema) ? Object.entries(schema) : [];
  if (!only) return isRecord(schema) ? builtIn("prohibited") : undefined;
  const [keyword, forbidden] = only;
  // An object here is a `$data` reference.
  if (more || isRecord(forbidden)) return;
  if (keyword === "pattern") return builtIn("not-pattern", { regex: `${forbidden}` });
  if (keyword === "enum") return builtIn("not-one-of", { options: forbidden as unknown[] });
  if (keyword === "const") return builtIn("not-one-of", { options: [forbidden] });
}

function counterpart({ keyword, params, schema, parentSchema }: AjvError, value: unknown): Issue | undefined {
  const { limit, comparison } = params as { limit: number | string; comparison?: string };
  if (value == null && parentSchema && /^(type|const|enum)$/.test(keyword)) return missingAs(parentSchema);
  const [, bound, measure] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (measure) return sizeIssue(SIZES[measure as keyof typeof SIZES], bound as "min" | "max", Number(limit));
  if (comparison && /^(format)?(exclusive)?(min|max)imum$/i.test(keyword)) {
    const [side, exclusive] = [comparison.startsWith(">") ? "min" : "max", !comparison.endsWith("=")] as const;
    return typeof limit === "string" ? timeLimit(side, limit, exclusive) : numberLimit(side, limit, exclusive);
  }
  switch (keyword) {
    case "type":
      return wrongType(`${params.type}`.split(","), value);
    case "const":
    case "enum":
      return unlessMissing(choiceIssue((params.allowedValues ?? [params.allowedValue]) as unknown[]), value);
    case "items":
    case "additionalItems":
    case "unevaluatedItems":
      return sizeIssue("items", "max", Number(limit));
    case "uniqueItems":
      return builtIn("unique", { positions: [Number(params.i) + 1, Number(params.j) + 1].sort((a, b) => a - b) });
    case "multipleOf":
      return builtIn("multiple-of", { step: Number(params.multipleOf) });
    case "pattern":
      return builtIn("pattern", { regex: `${params.pattern}` });
    case "not":
      return negatedIssue(schema);
    case "false schema":
      return builtIn("prohibited");
    case "format":
      if (params.format !== "int32") return plainIssue(FORMATS, `${params.format}`);
      return typeof value === "number" && !Number.isInteger(value)
        ? builtIn("integer")
        : builtIn("between", { min: -(2 ** 31), max: 2 ** 31 - 1 });
  }
}

/** Ajv names the tags only in its schema, which `verbose` attaches. */
function tagIssue({ params, parentSchema }: AjvError): Issue {
  if (params.tagValue == null) return requiredAs("choice");
  type Option = { properties?: Record<string, { const?: unknown; enum?: unknown[] }> };
  const { oneOf = [] } = (parentSchema ?? {}) as { oneOf?: Option[] };
  const tags = oneOf.map((option) => getOwn(option.properties, `${params.tag}`));
  return tags.length && tags.every(Boolean)
    ? choiceIssue(tags.flatMap((tag) => tag?.enum ?? [tag?.const]))
    : builtIn("invalid");
}

/** A limit that `$data` takes from the input is a submitted value, so it can only be named by its field. */
function dataIssue(keyword: string, pointer: string): Issue {
  const [, sibling] = /^1\/([^/~#]+)$/.exec(pointer) ?? [];
  const [, format, exclusive, side] = /^(format)?(exclusive)?(min|max)imum$/.exec(keyword.toLowerCase()) ?? [];
  if (!sibling) return builtIn("invalid");
  if (keyword === "const") return builtIn("same", { other: fieldParam(sibling) });
  if (keyword === "enum") return builtIn("in-field", { listField: fieldParam(sibling) });
  return side
    ? fieldLimit(side as "min" | "max", sibling, !!exclusive, format ? "date" : "number")
    : builtIn("invalid");
}

export function keywordFinding(error: AjvError, path: Path, value: unknown): Finding {
  const { keyword, params, schema, message } = error;
  const below = (key: unknown, found: Issue) => ({ path: [...path, `${key}`], issue: found });
  if (keyword === "required") {
    const { properties } = (error.parentSchema ?? {}) as { properties?: Record<string, unknown> };
    return below(params.missingProperty, missingAs(getOwn(properties, `${params.missingProperty}`)));
  }
  if (isRecord(schema) && typeof schema.$data === "string") return { path, issue: dataIssue(keyword, schema.$data) };
  if (keyword === "dependencies" || keyword === "dependentRequired") {
    return below(params.missingProperty, builtIn("required-with", { others: [fieldParam(params.property as string)] }));
  }
  if (keyword === "additionalProperties") return below(params.additionalProperty, builtIn("unknown-key"));
  if (keyword === "unevaluatedProperties") return below(params.unevaluatedProperty, builtIn("unknown-key"));
  if (keyword === "discriminator") return below(params.tag, tagIssue(error));
  const name = keyword === "format" ? `${params.format}` : keyword;
  const shown = SAYS_NOTHING.test(message ?? "") ? undefined : message;
  return { path, issue: counterpart(error, value) ?? foreignIssue(`ajv-${kebab(name)}`, shown) };
}
