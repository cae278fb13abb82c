import type { Path } from "../errors/path";

const MAX_KEYS = 8;

const kebabCase = (name: string) =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replaceAll("_", "-")
    .toLowerCase();

/**
 * The ids that can label a path, most specific first. Indexes are left out, and a key is tried
 * as written and in kebab case: `checkout-field-shop-name`, `field-shop-name`, …, `field-name`.
 */
export function labelIds(path: Path, scope?: string): string[] {
  const keys = path.filter((step) => typeof step === "string").slice(-MAX_KEYS);
  return keys.flatMap((_, from) => {
    const id = `field-${keys.slice(from).join("-")}`;
    const spellings = [id, kebabCase(id)];
    return scope ? [...spellings.map((each) => `${scope}-${each}`), ...spellings] : spellings;
  });
}

/** The innermost index, counted from 1. */
export function positionOf(path: Path): number | undefined {
  const index = path.filter((step) => typeof step === "number").pop();
  return index === undefined ? undefined : index + 1;
}
