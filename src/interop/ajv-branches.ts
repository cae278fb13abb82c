import type { AjvError } from "./ajv";
import type { Finding } from "./findings";

// Ajv lists the errors of a keyword's subschemas just before its own, with nothing between them.
// Their schema paths tell them apart, except that the path starts anew behind a `$ref`.

/** An error, with what it has become. For a union that is the outcome of all its branches. */
export interface Entry {
  readonly error: AjvError;
  readonly findings: readonly Finding[];
}

const DEFINITION = /^[^#]*#?(?:\/(?:\$defs|definitions|components\/schemas)\/[^/]+)*/;
const DESCENT =
  /\/(?:(?:properties|patternProperties|prefixItems)\/[^/]*|items(?:\/\d+)?|(?:additional|unevaluated)(?:Properties|Items))(?=\/)/g;

const depthOf = (pointer: string) => pointer.split("/").length;
const isWithin = (pointer: string, outer: string) => pointer === outer || pointer.startsWith(`${outer}/`);
const definitionOf = (schemaPath: string) => DEFINITION.exec(schemaPath)![0];

/** The definition that `error` comes from, if it is applied to the union's own value. */
function referredBy({ schemaPath, instancePath }: AjvError, union: AjvError): string | undefined {
  const definition = definitionOf(schemaPath);
  const descents = schemaPath.slice(definition.length).match(DESCENT)?.length ?? 0;
  return descents === depthOf(instancePath) - depthOf(union.instancePath) ? definition : undefined;
}

/** Whether `error` is from a keyword beside the union, or beside something that holds it. */
function isNeighbour(error: AjvError, union: AjvError): boolean {
  const definition = definitionOf(union.schemaPath);
  if (definitionOf(error.schemaPath) !== definition) return false;
  const [own, other] = [union.schemaPath.split("/"), error.schemaPath.split("/")];
  const fork = own.findIndex((segment, index) => segment !== other[index]);
  // The same union, failed before for the same value, is no branch of itself.
  if (fork < 0) return error.instancePath === union.instancePath;
  // What forks at once may be a definition that Ajv compiled apart, whose paths start at "#" too.
  if (definition === "#" && fork === 1) return /^(allOf|then|else|dependentSchemas|dependencies)$/.test(own[1]!);
  return (
    own
      .slice(fork - 1)
      .join("/")
      .match(DESCENT) === null
  );
}

/** Takes the entries that a keyword's subschemas left off the end of `entries`. */
export function takeInner(entries: Entry[], outer: AjvError, followsRefs: boolean): Entry[] {
  let start = entries.length;
  let isInFirst = false;
  for (; start > 0; start--) {
    const { error } = entries[start - 1]!;
    if (!isWithin(error.instancePath, outer.instancePath) || error.propertyName !== outer.propertyName) break;
    if (error.schemaPath.startsWith(`${outer.schemaPath}/`))
      isInFirst = error.schemaPath.startsWith(`${outer.schemaPath}/0/`);
    else if (!followsRefs || isNeighbour(error, outer) || (isInFirst && referredBy(error, outer))) break;
  }
  return entries.splice(start);
}

/** The order in which Ajv checks a schema. An error that is out of order starts another schema. */
function rankOf({ keyword, instancePath }: AjvError, union: AjvError): number {
  const order = ["type", "const", "enum", "required", "additionalProperties"];
  return instancePath === union.instancePath && order.includes(keyword) ? order.indexOf(keyword) : order.length;
}

export function splitBranches(entries: readonly Entry[], union: AjvError): { branches: Finding[][]; isGuess: boolean } {
  const branches: Finding[][] = [];
  const seen = new Set<string>();
  let owner: string | undefined;
  let rank = 0;
  let isGuess = false;
  for (const { error, findings } of entries) {
    const isDirect = error.schemaPath.startsWith(`${union.schemaPath}/`);
    const next = isDirect ? error.schemaPath.slice(union.schemaPath.length).split("/")[1] : referredBy(error, union);
    const spot = `${error.instancePath} ${error.schemaPath} ${error.params.missingProperty ?? error.params.additionalProperty}`;
    const isRestart = next === "#" && (seen.has(spot) || rankOf(error, union) < rank || rank === 0);
    if (branches.length === 0 || (next !== undefined && owner !== undefined && (next !== owner || isRestart))) {
      branches.push([]);
      seen.clear();
    }
    isGuess ||= next === "#";
    if (next !== undefined) [owner, rank] = [next, rankOf(error, union)];
    seen.add(spot);
    for (const found of findings) branches.at(-1)!.push(found);
  }
  return { branches, isGuess };
}
