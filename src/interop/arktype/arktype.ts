import type { Issue } from "../../errors/issue";
import { distinct } from "../../errors/param";
import { typeIssue } from "../shared/counterparts";
import { applyOptions, type Finding, foreignIssue, type InteropOptions, kebab } from "../shared/findings";
import { missingIssue, unlessMissing } from "../shared/missing";
import { type Spot, spotBelow, UNSEEN } from "../shared/places";
import { unlessQuoting } from "../shared/quoting";
import { resolveUnion } from "../shared/unions";
import { type ArkError, arkCounterpart, listedIssue, refusesType, wantedBy } from "./kinds";

export const isArkError = (given: object): given is ArkError =>
  "code" in given && "propString" in given && "data" in given;

/** What an author wrote on a `narrow` or configured, without the path before it and the value after it. */
function ownMessageOf(given: ArkError): string | undefined {
  const { code, message, propString, meta, data } = given;
  // ArkType 2 reports its own keywords and unions as predicates too.
  const isBuiltIn = () =>
    meta?.keyword ||
    /valid according to /.test(message) ||
    (arkCounterpart(given) && message.includes(`must be ${given.expected}`));
  const isWritten = meta?.message ?? meta?.problem ?? (code === "predicate" && !isBuiltIn());
  if (!isWritten) return;
  const start = [`${propString} `, `value at ${propString} `].find((text) => propString && message.startsWith(text));
  return unlessQuoting(message.slice(start?.length).replace(/ \(was .*/s, ""), data);
}

/** ArkType 2 looks for a union's tag even in what is no object, and then misses the tag. */
const blamesTag = ({ code, actual, data }: ArkError) =>
  code === "predicate" && data !== undefined && Object(data) !== data && actual === "undefined";

function issueOf(given: ArkError, value: unknown): Issue {
  if (given.code === "required") return missingIssue(wantedBy(given.missing) ?? listedIssue(given.expected));
  const found = arkCounterpart(given);
  if (!found) {
    const name = given.meta?.keyword ?? (given.code === "predicate" ? undefined : given.code);
    return foreignIssue(name ? `arktype-${kebab(name)}` : "custom", ownMessageOf(given));
  }
  const isAbsent = value == null || /^(undefined|null|missing)$/.test(given.actual);
  return isAbsent && refusesType(found) ? unlessMissing(found, undefined) : found;
}

export function arkFindings(given: ArkError, root: Spot, options: InteropOptions<ArkError>): Finding[] {
  const { path, value } = spotBelow(root, given.path);
  const inner = given.errors?.map((one) => arkFindings(one, root, options));
  if (given.code === "intersection" && inner) return inner.flat();
  const seen = value === UNSEEN ? given.data : value;

  function read(): Finding[] {
    if (blamesTag(given) && path.length)
      return [{ path: path.slice(0, -1), issue: unlessMissing(typeIssue("object"), given.data) }];
    return given.code === "union" && inner?.length
      ? resolveUnion(inner.map(distinct), path, given.data)
      : [{ path, issue: issueOf(given, seen) }];
  }
  return applyOptions(read(), given, ownMessageOf, options);
}
