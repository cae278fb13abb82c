import { type Issue, issue } from "../errors/issue";
import { isRecord, setOwn } from "../errors/own";
import { type Param, toParam } from "../errors/param";
import { isIndex, type Path } from "../errors/path";
import { addAt, type Draft, type ErrorTree } from "../errors/tree";
import { WIRE_VERSION } from "./serialize";

/** Deeper trees would overflow the stack in `JSON.stringify` and `structuredClone`. */
const MAX_PATH_LENGTH = 1000;
const MAX_PARAM_DEPTH = 32;

export interface DeserializeOptions {
  /** Keeps the errors in this part of an HTTP request, such as `"body"`, and those in none. */
  readonly in?: string | undefined;
}

function refuse(place: string, wanted: string): never {
  throw new TypeError(`saywhy: cannot deserialize: ${place} must be ${wanted}`);
}

function expect(condition: unknown, place: string, wanted: string): asserts condition {
  if (!condition) refuse(place, wanted);
}

/** An error's index in the list. In a tree it has none. */
type Index = number | undefined;

const placeOf = (index: Index, member?: string) =>
  (index === undefined ? "error" : `errors[${index}]`) + (member ? `.${member}` : "");

function readText(given: unknown, index: Index, member: string): string | undefined {
  if (given == null) return;
  return typeof given === "string" ? given : refuse(placeOf(index, member), "a string");
}

const isTooDeep = (param: unknown, depth = 1): boolean =>
  depth > MAX_PARAM_DEPTH || (Array.isArray(param) && param.some((item) => isTooDeep(item, depth + 1)));

/** A later release may send a kind of param that this one cannot format. */
const isUnknownKind = (param: unknown): boolean =>
  Array.isArray(param) ? param.some(isUnknownKind) : isRecord(param) && "kind" in param && !isRecord(toParam(param));

/** Reads `params` or `hints`. `isWhole` is false if one of an unknown kind had to be left out. */
function readParams(given: unknown, index: Index, member: string) {
  if (!isRecord(given)) refuse(placeOf(index, member), "an object");
  const known: Record<string, Param> = {};
  let isWhole = true;
  for (const name of Object.keys(given)) {
    const param = given[name];
    if (isTooDeep(param)) refuse(placeOf(index, member), `nested at most ${MAX_PARAM_DEPTH} deep`);
    if (typeof param === "object" && isUnknownKind(param)) isWhole = false;
    else if (param !== undefined) setOwn(known, name, toParam(param));
  }
  return { known, isWhole };
}

function readIssue(error: Record<string, unknown>, index: Index): Issue {
  const code = readText(error.code, index, "code") ?? refuse(placeOf(index, "code"), "a string");
  const params = readParams(error.params ?? {}, index, "params");
  // Version 1 lets an error have any further member, so `hints` of another shape are someone else's.
  const hints = isRecord(error.hints) ? readParams(error.hints, index, "hints").known : undefined;
  const baseCode = readText(error.baseCode, index, "baseCode") ?? code;
  const messageId = readText(error.messageId, index, "messageId");
  const part = readText(error.in, index, "in");

  // On the wire `message` is a translation unless it is flagged; in a tree it is always the issue's own.
  const isOwn = error.ownMessage === true || !("path" in error);
  const sent = readText(error.message, index, "message");
  const fallbackMessage = isOwn
    ? readText(error.fallbackMessage, index, "fallbackMessage")
    : (sent ?? readText(error.detail, index, "detail"));
  const message = (isOwn ? sent : undefined) ?? (params.isWhole ? undefined : fallbackMessage);

  const made: { -readonly [Key in keyof Issue]: Issue[Key] } = { code, params: params.known };
  if (hints && Object.keys(hints).length) made.hints = hints;
  if (baseCode !== code) made.baseCode = baseCode;
  if (messageId) made.messageId = messageId;
  if (message !== undefined) made.message = message;
  if (fallbackMessage !== undefined) made.fallbackMessage = fallbackMessage;
  if (part !== undefined) made.in = part;
  return made;
}

const isStep = (step: unknown) => typeof step === "string" || isIndex(step);

function readPath(path: unknown, index: number): Path {
  if (!Array.isArray(path)) refuse(placeOf(index, "path"), "a list");
  if (path.length > MAX_PATH_LENGTH) refuse(placeOf(index, "path"), `at most ${MAX_PATH_LENGTH} steps long`);
  for (const step of path) if (!isStep(step)) refuse(placeOf(index, "path"), "a list of keys and indexes");
  return path;
}

type Add = (path: Path, found: Issue) => void;

/** Reads a tree that went through `JSON.stringify`, with issues or with sentences as its leaves. */
function readNested(node: unknown, path: (string | number)[], add: Add): void {
  expect(isRecord(node) && Array.isArray(node.errors), "each node", "an object with a list of errors");
  expect(path.length <= MAX_PATH_LENGTH, "the tree", `at most ${MAX_PATH_LENGTH} deep`);
  for (const leaf of node.errors) {
    expect(typeof leaf === "string" || isRecord(leaf), "error", "an object");
    add(path, typeof leaf === "string" ? issue("invalid", {}, { message: leaf }) : readIssue(leaf, undefined));
  }
  for (const branch of ["properties", "items"]) {
    const children = node[branch] ?? {};
    expect(isRecord(children), branch, "an object");
    for (const [key, child] of Object.entries(children)) {
      expect(branch === "properties" || (isIndex(+key) && `${+key}` === key), "each key of items", "an index");
      path.push(branch === "items" ? +key : key);
      readNested(child, path, add);
      path.pop();
    }
  }
}

/**
 * The tree again, from the parsed JSON of `serialize`, of `toProblem` or of a tree itself.
 * It can be merged, and worded in another language. Malformed input throws a TypeError.
 */
export function deserialize(json: unknown, options?: DeserializeOptions): ErrorTree {
  expect(isRecord(json) && Array.isArray(json.errors), "the input", "parsed JSON with a list of errors");
  const { version = WIRE_VERSION, errors } = json;
  expect(version === WIRE_VERSION, "version", `${WIRE_VERSION}; a later format needs a later saywhy`);
  const root: Draft = { errors: [] };
  const add: Add = (path, found) => {
    if (!options?.in || !found.in || found.in === options.in) addAt(root, path, found);
  };
  const isList = "version" in json || errors.some((error) => isRecord(error) && "path" in error);
  if (!isList) readNested(json, [], add);
  else {
    errors.forEach((error, index) => {
      if (!isRecord(error)) refuse(placeOf(index, "path"), "a list");
      add(readPath(error.path, index), readIssue(error, index));
    });
  }
  return root;
}
