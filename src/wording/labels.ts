import type { Path } from "../errors/path";

const MAX_KEYS = 8;

export const kebabCase = (name: string) =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/[_ ]/g, "-")
    .toLowerCase();

/** Whether a step makes a label. An index does not, nor does a blank key of a record. */
export const isName = (step: Path[number] | undefined): step is string =>
  typeof step === "string" && /[^-_\s]/.test(step);

export const lastName = (path: Path) => path.filter(isName).pop();

export const keysOf = (path: Path) => path.filter((step) => typeof step === "string");

/** The ids that can label a path, in a group for each number of its last keys that they name, the most first. */
export const labelIdGroups = (path: Path, scope?: string): string[][] =>
  keysOf(path)
    .slice(-MAX_KEYS)
    .map((_, from, keys) => {
      const id = `field-${keys.slice(from).join("-")}`;
      const spellings = [id, kebabCase(id)];
      return scope ? [...spellings.map((each) => `${scope}-${each}`), ...spellings] : spellings;
    });

/**
 * The ids that can label a path, most specific first. Indexes are left out, and a key is tried
 * as written and in kebab case: `checkout-field-shop-name`, `field-shop-name`, …, `field-name`.
 */
export const labelIds = (path: Path, scope?: string): string[] => labelIdGroups(path, scope).flat();

/** The names, for a message or a label's attribute, under which an option's name can stand. */
export const optionIds = (value: string | number): string[] => [`option-${value}`, kebabCase(`option-${value}`)];

/** The innermost index, counted from 1. */
export function positionOf(path: Path): number | undefined {
  const index = path.filter((step) => typeof step === "number").pop();
  return index === undefined ? undefined : index + 1;
}
