import type { Located, Span } from "../../input/documents/located";
import { entriesOf, isScalar } from "../locate/spot";
import { nearestNames } from "../near";
import type { Outline } from "../outline/outline";
import { type Expectation, expectationOf } from "./expectation";
import type { Names } from "./names";

/** Such as one token where a list of them belongs, or a URL in place of `{ user, password }`. */
const standsForSecret = (value: Located, { hasSecretMember, takesKeys }: Expectation) =>
  hasSecretMember && !value.items && !(value.entries && takesKeys);

/** A file with errors is not in the shape of its schema, so a secret is also looked for where it does not belong. */
export function secretsInTree(root: Located, ofRoot: Expectation, names: Names): Span[] {
  const spans: Span[] = [];
  const nothing = expectationOf([], false);
  const secretNames = [...names.ofSecrets].filter((name) => name !== null);
  const hidden = new Set<Located>();
  const followed = new Map<Located, Set<Outline | undefined>>();

  /** Keys are hidden too where the schema expects none, since to YAML `{hunter2}` is a key. */
  function hide(value: Located, expected: Expectation): void {
    if (value.target) {
      if (hidden.size < hidden.add(value.target).size) hide(value.target, expected);
    } else if (isScalar(value) || (value.entries && !expected.takesKeys)) spans.push(value);
    for (const entry of value.entries ?? []) hide(entry.value, expected.at(entry.key));
    for (const [index, item] of value.items?.entries() ?? []) hide(item, expected.at(index));
    for (const other of value.merged ?? []) hide(other, expected);
  }

  /** Aliases can name one value very many times. It is read again only for an outline that is new to it. */
  function follow(target: Located, expected: Expectation): void {
    const seen = followed.get(target) ?? followed.set(target, new Set()).get(target)!;
    const before = seen.size;
    for (const each of [undefined, ...expected.outlines]) seen.add(each);
    if (seen.size > before) search(target, expected);
  }

  /** A key that the schema lacks may be a secret's that is misspelt, misplaced, or called something else. */
  function mayBeSecret(key: string, parent: Located, { keys }: Expectation): boolean {
    if (nearestNames(key, secretNames).length) return true;
    return secretNames.some((name) => keys.has(name) && !entriesOf(parent).has(name));
  }

  function searchMembers(value: Located, expected: Expectation): void {
    for (const other of value.merged ?? []) for (const each of other.items ?? [other]) search(each, expected);
    for (const { key, value: child } of value.entries ?? []) {
      const inner = expected.at(key);
      const isUndeclared = expected.keys.size ? !expected.keys.has(key) : !inner.outlines.length;
      if (isUndeclared && mayBeSecret(key, value, expected)) hide(child, nothing);
      else search(child, inner);
    }
    for (const [index, item] of value.items?.entries() ?? []) {
      const inner = expected.at(index);
      // Where no list belongs, an item was probably meant to be the value itself.
      search(item, inner.outlines.length ? inner : expected);
    }
  }

  function search(value: Located, expected: Expectation): void {
    if (value.target) follow(value.target, expected);
    else if (expected.isSecret) hide(value, expected);
    else if (standsForSecret(value, expected)) hide(value, nothing);
    else if (!isScalar(value)) searchMembers(value, expected);
  }

  search(root, ofRoot);
  return spans;
}
