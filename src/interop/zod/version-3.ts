import type { Detailed, ZodIssue } from "./issue";

/** What the various kinds of issue add in Zod 3. */
interface Older extends Omit<Detailed, "expected"> {
  readonly expected?: unknown;
  readonly received?: unknown;
  readonly type?: string;
  readonly multipleOf?: number | bigint;
  readonly validation?: string | { includes?: string; startsWith?: string; endsWith?: string };
  readonly unionErrors?: readonly { readonly issues: readonly ZodIssue[] }[];
}

function formatOf({ validation }: Older): Partial<Detailed> {
  // Before 3.25 a time needs its seconds.
  if (typeof validation !== "object")
    return { format: `${validation}`, ...(validation === "time" && { pattern: ":..:" }) };
  const { includes, startsWith: prefix, endsWith: suffix } = validation;
  if (prefix !== undefined) return { format: "starts_with", prefix };
  return suffix === undefined ? { format: "includes", includes: `${includes}` } : { format: "ends_with", suffix };
}

function wrongType({ expected, received }: Older): Partial<Detailed> {
  const absent = received === "undefined" ? { input: undefined } : received === "null" ? { input: null } : {};
  // An enum gives its values in place of a type, as in `'S' | 'M'` or `1 | 2`.
  if (!/^['\d-]/.test(`${expected}`)) return { expected: expected === "integer" ? "int" : `${expected}`, ...absent };
  const listed = `${expected}`.match(/'.*?'(?=$| \| )|[^\s|]+/gs) ?? [];
  return { code: "invalid_value", values: listed.map((one) => (one[0] === "'" ? one.slice(1, -1) : +one)), ...absent };
}

/** What Zod 4 would have had in its place, or nothing if `given` is of Zod 4 or the same in both. */
function changesFor(given: Older): Partial<Detailed> | undefined {
  switch (given.code) {
    case "invalid_type":
      // Zod 4 has `received` only for "NaN", "Infinity" and "Invalid Date".
      return typeof given.received === "string" && /^[a-z]/.test(given.received) ? wrongType(given) : undefined;
    case "too_small":
    case "too_big":
      return given.type ? { origin: given.type } : undefined;
    case "not_multiple_of":
      return given.multipleOf === undefined ? undefined : { divisor: given.multipleOf };
    case "not_finite":
      return { code: "invalid_type", expected: "number" };
    case "invalid_date":
      return { code: "invalid_type", expected: "date" };
    case "invalid_literal":
      return { code: "invalid_value", values: [given.expected], ...("received" in given && { input: given.received }) };
    case "invalid_enum_value":
    case "invalid_union_discriminator":
      return { code: "invalid_value" };
    case "invalid_string":
      return { code: "invalid_format", ...formatOf(given) };
    case "invalid_union": {
      const within = (issue: ZodIssue) => ({ ...issue, path: issue.path.slice(given.path.length) });
      return given.unionErrors && { errors: given.unionErrors.map(({ issues }) => issues.map(within)) };
    }
  }
}

/** An issue of either version, in the form of Zod 4. */
export function asVersion4(given: ZodIssue): Detailed {
  const changes = changesFor(given);
  return changes ? { ...given, ...changes } : given;
}
