import { type Issue, issue } from "../errors/issue";
import { getOwn, isRecord } from "../errors/own";
import type { Path } from "../errors/path";
import { fieldParam } from "../rules/across";
import type { AjvError } from "./ajv";
import { choiceIssue, numberLimit, plainIssue, sizeIssue, timeLimit, typeIssue } from "./counterparts";
import { type Finding, foreignIssue, kebab, UNSEEN } from "./findings";
import { alternatives } from "./unions";

// Our issue for each keyword of Ajv and ajv-formats.

const FORMATS = {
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
const SIZES = { Length: "text", Items: "items", Properties: "properties" } as const;

function wrongType(types: readonly string[], value: unknown): Issue {
  if (value == null) return issue("required");
  // Of a value that is not seen, "Enter a whole number" is true whether it is text or a fraction.
  const isAlone = types.every((type) => type === "integer" || type === "null");
  if (types.includes("integer") && (typeof value === "number" || (value === UNSEEN && isAlone)))
    return issue("integer");
  const refusals = types.map((type) => ({ path: [], issue: typeIssue(type === "integer" ? "number" : type) }));
  return alternatives(refusals, []).issue;
}

/** What `not` forbids is only in its schema, which `verbose` attaches. */
function negatedIssue(schema: unknown): Issue | undefined {
  const [only, more] = isRecord(schema) ? Object.entries(schema) : [];
  if (!only) return isRecord(schema) ? issue("prohibited") : undefined;
  const [keyword, forbidden] = only;
  // An object here is a `$data` reference.
  if (more || isRecord(forbidden)) return;
  if (keyword === "pattern") return issue("not-pattern", { regex: forbidden });
  if (keyword === "enum") return issue("not-one-of", { options: forbidden });
  if (keyword === "const") return issue("not-one-of", { options: [forbidden] });
}

function counterpart({ keyword, params, schema }: AjvError, value: unknown): Issue | undefined {
  const { limit, comparison } = params as { limit?: number | string; comparison?: string };
  const [, bound, measure] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (measure) return sizeIssue(SIZES[measure as keyof typeof SIZES], bound as "min" | "max", limit);
  if (comparison && /^(format)?(exclusive)?(min|max)imum$/i.test(keyword)) {
    const [side, exclusive] = [comparison.startsWith(">") ? "min" : "max", !comparison.endsWith("=")] as const;
    return typeof limit === "string" ? timeLimit(side, limit, exclusive) : numberLimit(side, limit, exclusive);
  }
  switch (keyword) {
    case "type":
      return wrongType(`${params.type}`.split(","), value);
    case "const":
    case "enum":
      return value == null
        ? issue("required")
        : choiceIssue((params.allowedValues ?? [params.allowedValue]) as unknown[]);
    case "items":
    case "additionalItems":
    case "unevaluatedItems":
      return sizeIssue("items", "max", limit);
    case "uniqueItems":
      return issue("unique", { positions: [Number(params.i) + 1, Number(params.j) + 1].sort((a, b) => a - b) });
    case "multipleOf":
      return issue("multiple-of", { step: params.multipleOf });
    case "pattern":
      return issue("pattern", { regex: params.pattern });
    case "not":
      return negatedIssue(schema);
    case "false schema":
      return issue("prohibited");
    case "format":
      if (params.format !== "int32") return plainIssue(FORMATS, `${params.format}`);
      return typeof value === "number" && !Number.isInteger(value)
        ? issue("integer")
        : issue("between", { min: -(2 ** 31), max: 2 ** 31 - 1 });
  }
}

/** Ajv names the tags only in its schema, which `verbose` attaches. */
function tagIssue({ params, parentSchema }: AjvError): Issue {
  if (params.tagValue == null) return issue("required");
  type Option = { properties?: Record<string, { const?: unknown; enum?: unknown[] }> };
  const { oneOf = [] } = (parentSchema ?? {}) as { oneOf?: Option[] };
  const tags = oneOf.map((option) => getOwn(option.properties, `${params.tag}`));
  return tags.length && tags.every(Boolean)
    ? choiceIssue(tags.flatMap((tag) => tag?.enum ?? [tag?.const]))
    : issue("invalid");
}

/** A limit that `$data` takes from the input is a submitted value, so it can only be named by its field. */
function dataIssue(keyword: string, pointer: string): Issue {
  const [, sibling] = /^1\/([^/~#]+)$/.exec(pointer) ?? [];
  const comparisons = {
    minimum: "greater-or-equal",
    maximum: "less-or-equal",
    exclusiveminimum: "greater-than",
    exclusivemaximum: "less-than",
  };
  const code = getOwn<string>(comparisons, keyword.replace(/^format/, "").toLowerCase());
  if (!sibling) return issue("invalid");
  if (keyword === "const") return issue("same", { other: fieldParam(sibling) });
  if (keyword === "enum") return issue("in-field", { listField: fieldParam(sibling) });
  return code
    ? issue(code, { other: fieldParam(sibling), type: keyword.startsWith("format") ? "date" : "number" })
    : issue("invalid");
}

export function keywordFinding(error: AjvError, path: Path, value: unknown): Finding {
  const { keyword, params, schema, message } = error;
  const below = (key: unknown, found: Issue) => ({ path: [...path, `${key}`], issue: found });
  if (keyword === "required") return below(params.missingProperty, issue("required"));
  if (isRecord(schema) && typeof schema.$data === "string") return { path, issue: dataIssue(keyword, schema.$data) };
  if (keyword === "dependencies" || keyword === "dependentRequired") {
    return below(params.missingProperty, issue("required-with", { others: [fieldParam(params.property as string)] }));
  }
  if (keyword === "additionalProperties") return below(params.additionalProperty, issue("unknown-key"));
  if (keyword === "unevaluatedProperties") return below(params.unevaluatedProperty, issue("unknown-key"));
  if (keyword === "discriminator") return below(params.tag, tagIssue(error));
  const name = keyword === "format" ? `${params.format}` : keyword;
  return { path, issue: counterpart(error, value) ?? foreignIssue(`ajv-${kebab(name)}`, message) };
}
