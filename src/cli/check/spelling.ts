/** Edits, counting two swapped letters as one. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const [above, cells] = [rows[row - 1]!, [row]];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        above[column]! + 1,
        cells[column - 1]! + 1,
        above[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2]![column - 2]! + 1 : Infinity,
      );
    }
    rows.push(cells);
  }
  return rows.at(-1)!.at(-1)!;
}

const bare = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

/** The name that was probably meant. A short one must differ only in case or dashes: `name` is not `same`. */
export function nearMiss(given: string, names: Iterable<string>): string | undefined {
  const typed = bare(given);
  return [...names]
    .map((name) => ({ name, meant: bare(name) }))
    .filter(({ name, meant }) => name !== given && Math.abs(meant.length - typed.length) <= 2)
    .map(({ name, meant }) => ({
      name,
      edits: distance(typed, meant),
      allowed: meant.length < 5 ? 0 : meant.length < 12 ? 1 : 2,
    }))
    .filter(({ edits, allowed }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)[0]?.name;
}

export function suggestion(given: string, names: Iterable<string>): string {
  const meant = nearMiss(given, names);
  return meant ? `; did you mean ${meant}?` : "";
}
