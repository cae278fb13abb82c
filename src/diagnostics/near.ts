/** Edits, counting two swapped letters as one. */
export function editDistance(from: string, to: string): number {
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

/** A longer text is no name, and comparing takes the square of its length. */
const LONGEST_NAME = 100;

/** `maxSize`, `max_size` and `MAX-SIZE` are one name here. */
const bare = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_\s\p{Cf}]/gu, "");

const editsAllowed = (length: number) => (length < 3 ? 0 : length < 8 ? 1 : length < 14 ? 2 : 3);

/** The names that `given` is near to and that no other is nearer than. */
export function nearestNames(given: string, names: Iterable<string>): string[] {
  if (given.length > LONGEST_NAME) return [];
  const typed = bare(given);
  let nearest: string[] = [];
  let fewest = Infinity;
  for (const name of new Set(names)) {
    const meant = bare(name);
    const allowed = Math.min(fewest, editsAllowed(Math.max(typed.length, meant.length)));
    if (Math.abs(typed.length - meant.length) > allowed) continue;
    const edits = editDistance(typed, meant);
    if (edits > allowed) continue;
    nearest = edits < fewest ? [name] : [...nearest, name];
    fewest = edits;
  }
  return nearest;
}

/** The name that was meant, if one is clearly nearest. */
export function nearest(given: string, names: Iterable<string>): string | undefined {
  const [name, rival] = nearestNames(given, names);
  return rival === undefined && name !== given ? name : undefined;
}
