export const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: number < 1 ? 2 : 3 });

/** Prints a Markdown table whose first `textColumns` columns are text, and the rest figures. */
export function printTable(head, rows, textColumns = 1) {
  const rule = head.map((_, index) => (index < textColumns ? "---" : "--:"));
  for (const cells of [head, rule, ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
