import type { Finding } from "../shared/findings";
import { refusalsIn } from "../shared/unions";
import type { AjvError } from "./error";
import { depthOf, type Origin, originOf } from "./paths";

// Ajv lists the errors of a keyword's subschemas just before its own, with nothing between them.
// Their schema paths tell them apart, as far as no `$ref` is in the way.

/** An error, with what it has become. For a union that is the outcome of all its branches. */
export interface Entry {
  readonly error: AjvError;
  readonly origin: Origin;
  readonly findings: readonly Finding[];
}

const isWithin = (pointer: string, outer: string) => pointer === outer || pointer.startsWith(`${outer}/`);
const isSameOrigin = (one: Origin, other: Origin) => one.definition === other.definition && one.depth === other.depth;

/** The position of the option that `entry` comes from, if it is written inside `outer` itself. */
function optionOf({ error, origin }: Entry, outer: AjvError, home: Origin): string | undefined {
  const isInside = isSameOrigin(origin, home) && error.schemaPath.startsWith(`${outer.schemaPath}/`);
  return isInside ? error.schemaPath.slice(outer.schemaPath.length).split("/")[1] : undefined;
}

/** Whether a `$ref` in one of the union's options can have led to `entry`. */
function mayBeReferred({ error, origin }: Entry, union: AjvError, home: Origin): boolean {
  if (home.definition !== "#" || origin.depth < depthOf(union)) return false;
  if (!isSameOrigin(origin, home)) return true;
  // Both paths start at "#" for this value. Ajv runs a schema's unions before its other keywords, so
  // what comes first is from elsewhere, or from an earlier option of a union around this one.
  const [isTop, around] =
    /^(?:(#\/(?:any|one)Of\/)|#\/)(?:\d+\/|(?:any|one)Of\/)*(?:any|one)Of$/.exec(union.schemaPath) ?? [];
  return isTop !== undefined && !(around && error.schemaPath.startsWith(around));
}

const spotOf = ({ instancePath, schemaPath, params }: AjvError) =>
  `${instancePath} ${schemaPath} ${params.missingProperty ?? params.additionalProperty}`;

/** Takes the entries that a keyword's subschemas left off the end of `entries`. */
export function takeInner(entries: Entry[], outer: AjvError, followsRefs: boolean): Entry[] {
  const home = originOf(outer);
  // An enclosing union that was compiled apart has the same paths. Its errors show by being out of order, or repeats.
  const spots = new Set<string>();
  // A `oneOf` stops at the second option that passes, and one that passes leaves no errors.
  const [passed, last = Infinity] = (outer.params.passingSchemas ?? []) as number[];
  const failedBefore = (option: number) => option - (option - 1 === passed ? 2 : 1);
  let latest = last;
  let isAtRef = false;
  let start = entries.length;
  for (; start > 0; start--) {
    const entry = entries[start - 1]!;
    const { error } = entry;
    if (!isWithin(error.instancePath, outer.instancePath) || error.propertyName !== outer.propertyName) break;
    const option = optionOf(entry, outer, home);
    if (option === undefined) {
      if (!followsRefs || !mayBeReferred(entry, outer, home)) break;
      if (entry.origin.depth > depthOf(outer)) continue;
      if (!isAtRef) latest = failedBefore(latest);
      if (latest < 0) break;
      isAtRef = true;
    } else if (followsRefs) {
      if (Number(option) > latest - Number(isAtRef) || spots.has(spotOf(error))) break;
      spots.add(spotOf(error));
      // An option that extends a definition has that definition's errors before its own.
      const isExtension = error.schemaPath.startsWith(`${outer.schemaPath}/${option}/allOf/`);
      [latest, isAtRef] = [Number(option) + Number(isExtension), false];
    }
  }
  return entries.splice(start);
}

const ORDER = ["type", "const", "enum", "required", "additionalProperties"];
/** The keywords up to `enum` refuse a value as a whole. */
const LAST_REFUSAL = 2;

/** The order in which Ajv checks a schema. An error that is out of order starts another schema. */
const rankOf = ({ keyword, instancePath }: AjvError, union: AjvError): number =>
  instancePath === union.instancePath && ORDER.includes(keyword) ? ORDER.indexOf(keyword) : ORDER.length;

/** The errors that seem to come from one option. */
interface Branch {
  /** The option's position or its definition. Errors from a `$ref` deeper in the value show neither. */
  owner: string | undefined;
  rank: number;
  /** It refused the value as a whole, so it has nothing to say of the value's parts. */
  hasRefused: boolean;
  readonly spots: Set<string>;
  readonly findings: Finding[];
}

const isPosition = (owner: string) => /^\d+$/.test(owner);

function continues(branch: Branch, owner: string | undefined, rank: number, spot: string, isFirst: boolean): boolean {
  if (owner !== undefined && isPosition(owner)) {
    return owner === branch.owner || (branch.owner === undefined && (owner === "0" || !isFirst));
  }
  if (branch.spots.has(spot) || (branch.hasRefused && (owner === undefined || (owner === "#" && rank > LAST_REFUSAL))))
    return false;
  // An inlined definition has no references, so it is all of its option.
  const isInlined = (name = "#") => name !== "#" && !isPosition(name);
  if (isInlined(owner) || isInlined(branch.owner)) return owner === branch.owner;
  return owner === undefined || ((branch.owner ?? "#") === "#" && rank >= branch.rank);
}

/** `isGuess` says that a branch may hold the errors of the next option too. */
export function splitBranches(entries: readonly Entry[], union: AjvError): { branches: Finding[][]; isGuess: boolean } {
  const home = originOf(union);
  const branches: Branch[] = [];
  let isGuess = false;
  for (const entry of entries) {
    const { error, origin, findings } = entry;
    const owner = optionOf(entry, union, home) ?? (origin.depth === depthOf(union) ? origin.definition : undefined);
    // A union among the options stands for what it came to.
    const isRefusal = refusalsIn(findings, depthOf(union)).length > 0 && /^(any|one)Of$/.test(error.keyword);
    const rank = isRefusal ? 0 : rankOf(error, union);
    const spot = spotOf(error);
    let branch = branches.at(-1);
    if (!branch || !continues(branch, owner, rank, spot, branches.length === 1)) {
      branch = { owner, rank, hasRefused: false, spots: new Set(), findings: [] };
      branches.push(branch);
    }
    branch.owner ??= owner;
    branch.rank = rank;
    branch.hasRefused ||= rank <= LAST_REFUSAL;
    branch.spots.add(spot);
    for (const found of findings) branch.findings.push(found);
    isGuess ||= (owner ?? "#") === "#";
  }
  // With `verbose` the options can be counted, and if each has its branch none is hidden.
  const isComplete = Array.isArray(union.schema) && union.schema.length === branches.length;
  return { branches: branches.map((branch) => branch.findings), isGuess: isGuess && !isComplete };
}
