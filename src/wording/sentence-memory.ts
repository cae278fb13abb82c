import type { Issue } from "../errors/issue";
import type { KindedParam, Param, Params } from "../errors/param";
import type { Path } from "../errors/path";
import type { Audience } from "./draft";
import { compose, type Sentence } from "./sentence";

// Sentences are remembered in a tree whose branches are all that they depend on: the audience, the issue's content and,
// where it matters, the path. Nothing is joined into a text, so no key can pass for another.

interface Kept extends Sentence {
  /** Whether it could differ at another path. */
  readonly byPath: boolean;
}

interface Branch {
  /** Most branches have one twig, which needs no Map. */
  key: unknown;
  first: Branch | undefined;
  others: Map<unknown, Branch> | undefined;
  sentence: Kept | undefined;
}

interface Tree {
  readonly audience: Audience;
  readonly root: Branch;
  /** A short cut for a rule's constant issue, which is frozen, and may list hundreds of options. */
  readonly constants: WeakMap<Issue, Branch>;
}

/** Roughly in bytes, for all audiences together. Then all is forgotten, because keys can come from strangers. */
const CAPACITY = 4_000_000;
const BRANCH_SIZE = 100;
let room = CAPACITY;
let trees = /* @__PURE__ */ new WeakMap<Audience, Tree>();

/** A report asks for one audience many times. */
let latest: Tree | undefined;

// Keys that no param or step can equal.
const [LIST, KINDED, END, HINTS, IDS, PATH] = [{}, {}, {}, {}, {}, {}];

const newBranch = (): Branch => ({ key: undefined, first: undefined, others: undefined, sentence: undefined });

/** The engine's one shared copy of a text. It compares at once, and is no slice that keeps a whole request alive. */
const interned = (text: string) => Object.keys({ [text]: 0 })[0]!;

function grow(branch: Branch, given: unknown): Branch {
  const twig = newBranch();
  room -= BRANCH_SIZE + (typeof given === "string" ? 2 * given.length : 0);
  const key = typeof given === "string" ? interned(given) : given;
  if (branch.first) (branch.others ??= new Map()).set(key, twig);
  else [branch.key, branch.first] = [key, twig];
  return twig;
}

const follow = (branch: Branch, key: unknown): Branch =>
  (branch.key === key ? branch.first : branch.others?.get(key)) ?? grow(branch, key);

function followParam(branch: Branch, param: Param): Branch {
  if (typeof param !== "object" || !param) return follow(branch, param);
  if (Array.isArray(param)) return follow(param.reduce(followParam, follow(branch, LIST)), END);
  const { kind, value } = param as KindedParam;
  return follow(follow(follow(branch, KINDED), kind), value);
}

function followParams(from: Branch, params: Params): Branch {
  let branch = from;
  for (const name in params) branch = followParam(follow(branch, name), params[name]!);
  return branch;
}

function followIssue(root: Branch, { code, params, hints, messageId, baseCode, fallbackMessage }: Issue): Branch {
  let branch = followParams(follow(root, code), params);
  if (hints) branch = followParams(follow(branch, HINTS), hints);
  if (messageId || baseCode) branch = follow(follow(follow(branch, IDS), messageId), baseCode);
  return fallbackMessage === undefined ? branch : follow(branch, END);
}

function followPath(from: Branch, path: Path): Branch {
  let branch = follow(from, PATH);
  for (let index = 0; index < path.length; index++) branch = follow(branch, path[index]);
  return branch;
}

/** The same text, which the engine now stores in one piece and as narrowly as it can: quicker to send. */
const compact = (text: string): string => JSON.parse(JSON.stringify(text));

function lookUp(tree: Tree, audience: Audience, issue: Issue, path: Path): Sentence {
  let ofIssue = tree.constants.get(issue);
  if (!ofIssue) {
    ofIssue = followIssue(tree.root, issue);
    if (Object.isFrozen(issue) && Object.isFrozen(issue.params)) tree.constants.set(issue, ofIssue);
  }
  const known = ofIssue.sentence?.byPath ? followPath(ofIssue, path).sentence : ofIssue.sentence;
  if (known) return known;

  const sentence = compose(audience, issue, path);
  // Left out, so that `onError` hears of it each time.
  if (sentence.used.has("failure")) return sentence;
  const { text, tag, used } = sentence;
  const kept = { text: text && compact(text), tag, byPath: !!audience.labelled || used.size > 0 };
  room -= BRANCH_SIZE + 2 * (kept.text?.length ?? 0);
  if (kept.byPath) followPath(ofIssue, path).sentence = kept;
  ofIssue.sentence = kept;
  return kept;
}

/** What `compose` gives, composed once. */
export function recall(audience: Audience, issue: Issue, path: Path): Sentence {
  // What a function says can change.
  if (audience.labels || audience.optionLabels) return compose(audience, issue, path);
  let tree = latest?.audience === audience ? latest : trees.get(audience);
  if (!tree) trees.set(audience, (tree = { audience, root: newBranch(), constants: new WeakMap() }));
  latest = tree;
  try {
    return lookUp(tree, audience, issue, path);
  } finally {
    if (room < 0) [trees, latest, room] = [new WeakMap(), undefined, CAPACITY];
  }
}
