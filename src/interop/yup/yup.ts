import { demand } from "../../errors/mistake";
import type { ErrorTree } from "../../errors/tree";
import { builtIn } from "../shared/built-in";
import { applyOptions, customIssue, type Finding, type InteropOptions, kebab, toTree } from "../shared/findings";
import { rootSpot, spotBelow } from "../shared/places";
import { unlessQuoting } from "../shared/quoting";
import { essentials } from "../shared/redundancy";
import { type YupError, yupCounterpart } from "./kinds";
import { referencesIn, type YupNode } from "./references";

interface YupOptions<Foreign = YupError> extends InteropOptions<Foreign> {
  /** The schema that made the error. A limit that is a `ref` then names its field, and does not show its value. */
  readonly schema?: { describe(options?: never): object } | undefined;
}

export const isYupError = (given: unknown): given is YupError => Array.isArray((given as YupError | undefined)?.inner);

/** The keys of a path such as `lines[0].sku` or `["a.b"].c`. Yup 1.0 also writes `[a.b]` and `["0"]`. */
const keysOf = (path: string) =>
  Array.from(path.matchAll(/\[("?)(.*?)\1\](?=[.[]|$)|[^.[]+/gs), ([key, , bracketed]) =>
    /^\d+$/.test(bracketed ?? "") ? Number(bracketed) : (bracketed ?? key),
  );

const DEFAULT_MESSAGE =
  /^ (is (invalid|a required field)$|cannot be null$|must (be (defined$|one of the|an? (`|valid|trimmed|lowercase|upper case|positive|negative|integer)|(exactly|at least|at most) \d+ characters$|(greater|less) than )|not be one of the|match the|have \d+ items$)|field (must|has unspec)|object contains unknown|tuple value has)/;

/** Yup's English messages start with the path, and are known by how they go on. */
function ownMessageOf({ message, path, params }: YupError): string | undefined {
  // A message can be any object, for the author's own translator.
  if (typeof message !== "string") return;
  const subject = `${params?.label || path || "this"}`;
  const isDefault = message.startsWith(subject) && DEFAULT_MESSAGE.test(message.slice(subject.length));
  return isDefault ? undefined : unlessQuoting(message, params?.value, params?.originalValue);
}

export function yupFindings(
  error: YupError,
  input: unknown,
  options: InteropOptions<YupError>,
  schema?: YupNode,
  context?: unknown,
): Finding[] {
  const referenceAt = schema && referencesIn(schema, input ?? (error.inner.length ? error.value : undefined), context);

  function read(given: YupError): Finding[] {
    const { type, params = {} } = given;
    const { path } = spotBelow(rootSpot(input), keysOf(given.path ?? ""));
    if (type === "noUnknown" || type === "exact") {
      const listed = `, ${params.unknown ?? params.properties}, `;
      const extra = Object.keys(Object(params.value)).filter((key) => listed.includes(`, ${key}, `));
      if (extra.length) return extra.map((key) => ({ path: [...path, key], issue: builtIn("unknown-key") }));
    }
    const referenceOf = (param: string) => referenceAt?.(path, `${type}`, param);
    const issue = yupCounterpart(given, referenceOf);
    return [
      { path, issue: issue ?? customIssue(ownMessageOf(given), undefined, type ? `yup-${kebab(type)}` : "custom") },
    ];
  }
  const all = error.inner.length ? error.inner : [error];
  return essentials(all.flatMap((given) => applyOptions(read(given), given, ownMessageOf, options)));
}

/**
 * A Yup 1 `ValidationError` as a tree with saywhy's codes. Validate with `abortEarly: false` to have
 * all errors. Anything else that `validate` threw is thrown again.
 *
 * @example await Order.validate(input, { abortEarly: false }).catch((error) => flatten(fromYup(error), t))
 */
export function fromYup(error: unknown, input?: unknown, options: YupOptions = {}): ErrorTree {
  if (error == null) return toTree([]);
  if (error instanceof Error && !isYupError(error)) throw error;
  demand(isYupError(error), "fromYup needs a ValidationError of Yup 1");
  const { schema } = options;
  return toTree(yupFindings(error, input, options, schema as YupNode | undefined));
}
