import { type Issue, issue } from "../errors/issue";
import { isRecord } from "../errors/own";
import { toParam } from "../errors/param";
import { isIndex, type Path } from "../errors/path";
import { type Draft, type ErrorTree, reach } from "../errors/tree";
import { WIRE_VERSION } from "./serialize";

/** Deeper trees would overflow the stack in `JSON.stringify` and `structuredClone`. */
const MAX_PATH_LENGTH = 1000;
const MAX_PARAM_DEPTH = 32;

export interface DeserializeOptions {
  /** Keeps the errors in this part of an HTTP request, such as `"body"`, and those in none. */
  readonly in?: string | undefined;
}

function expect(condition: unknown, place: string, wanted: string): asserts condition {
  if (!condition) throw new TypeError(`saywhy: cannot deserialize: ${place} must be ${wanted}`);
}

function checkParam(param: unknown, place: string, depth = 0): void {
  expect(depth <= MAX_PARAM_DEPTH, place, `nested at most ${MAX_PARAM_DEPTH} deep`);
  if (Array.isArray(param)) for (const item of param) checkParam(item, place, depth + 1);
}

/** A later release may send a kind of param that this one cannot format. */
const isUnknownKind = (param: unknown): boolean =>
  Array.isArray(param) ? param.some(isUnknownKind) : isRecord(param) && "kind" in param && !isRecord(toParam(param));

function readIssue(error: unknown, place: string): Issue {
  expect(isRecord(error), place, "an object");
  const text = (name: string) => {
    const value = error[name] ?? undefined;
    expect(value === undefined || typeof value === "string", `${place}.${name}`, "a string");
    return value;
  };
  const code = text("code");
  expect(code !== undefined, `${place}.code`, "a string");
  const params = error.params ?? {};
  expect(isRecord(params), `${place}.params`, "an object");
  checkParam(Object.values(params), `${place}.params`);

  // On the wire `message` is a translation unless it is flagged; in a tree it is always the issue's own.
  const isOwn = error.ownMessage === true || !("path" in error);
  const fallbackMessage = isOwn ? text("fallbackMessage") : (text("message") ?? text("detail"));
  const part = text("in");
  const known = Object.entries(params).filter(([, param]) => !isUnknownKind(param));
  const isWordable = known.length === Object.keys(params).length;
  const message = (isOwn ? text("message") : undefined) ?? (isWordable ? undefined : fallbackMessage);
  return {
    ...issue(text("baseCode") ?? code, Object.fromEntries(known), { code, message, messageId: text("messageId") }),
    ...(fallbackMessage !== undefined && { fallbackMessage }),
    ...(part !== undefined && { in: part }),
  };
}

function readPath(error: unknown, place: string): Path {
  const path = isRecord(error) && error.path;
  expect(Array.isArray(path), place, "a list");
  expect(path.length <= MAX_PATH_LENGTH, place, `at most ${MAX_PATH_LENGTH} steps long`);
  for (const step of path) expect(typeof step === "string" || isIndex(step), place, "a list of keys and indexes");
  return path;
}

type Add = (path: Path, found: Issue) => void;

/** Reads a tree that went through `JSON.stringify`, with issues or with sentences as its leaves. */
function readNested(node: unknown, path: (string | number)[], add: Add): void {
  expect(isRecord(node) && Array.isArray(node.errors), "each node", "an object with a list of errors");
  expect(path.length <= MAX_PATH_LENGTH, "the tree", `at most ${MAX_PATH_LENGTH} deep`);
  for (const leaf of node.errors) {
    add(path, typeof leaf === "string" ? issue("invalid", {}, { message: leaf }) : readIssue(leaf, "error"));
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
    if (!options?.in || !found.in || found.in === options.in) reach(root, path).errors.push(found);
  };
  const isList = "version" in json || errors.some((error) => isRecord(error) && "path" in error);
  if (!isList) readNested(json, [], add);
  else {
    errors.forEach((error, index) => {
      add(readPath(error, `errors[${index}].path`), readIssue(error, `errors[${index}]`));
    });
  }
  return root;
}
