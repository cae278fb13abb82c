import { editDistance } from "../../diagnostics/near";

const bare = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

/** The name that was probably meant. A short one must differ only in case or dashes: `name` is not `same`. */
export function nearMiss(given: string, names: Iterable<string>): string | undefined {
  const typed = bare(given);
  return [...names]
    .map((name) => ({ name, meant: bare(name) }))
    .filter(({ name, meant }) => name !== given && Math.abs(meant.length - typed.length) <= 2)
    .map(({ name, meant }) => ({
      name,
      edits: editDistance(typed, meant),
      allowed: meant.length < 5 ? 0 : meant.length < 12 ? 1 : 2,
    }))
    .filter(({ edits, allowed }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)[0]?.name;
}

export function suggestion(given: string, names: Iterable<string>): string {
  const meant = nearMiss(given, names);
  return meant ? `; did you mean ${meant}?` : "";
}
