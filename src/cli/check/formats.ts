import * as ftl from "@fluent/syntax";
import type { Report } from "../../build/catalog/finding";
import { argumentOf } from "../../build/catalog/plurals";
import { type Entry, idOf, labelParts, nodesOf } from "../../build/catalog/syntax";
import { suggestion } from "./spelling";

// Currencies and units. A number is shown bare where `Intl` does not know one, so a slip would go unseen.

function isUnit(unit: string): boolean {
  try {
    return !!new Intl.NumberFormat("en", { style: "unit", unit });
  } catch {
    return false;
  }
}

/** What is wrong with a currency or a unit, if anything. */
export function formatProblem(kind: "currency" | "unit", name: string): string | undefined {
  const known = Intl.supportedValuesOf(kind);
  if (kind === "unit" ? isUnit(name) : known.includes(name.toUpperCase())) return;
  const example = kind === "unit" ? "a name such as kilogram or mile-per-hour" : "a code such as EUR";
  return `Intl does not know the ${kind} "${name}"${suggestion(name, known) || `; use ${example}`}`;
}

/** Checks a label's `.format-currency` and `.format-unit`, and what is given to `NUMBER()`. */
export function checkFormats(entry: Entry, report: Report): void {
  const id = idOf(entry);
  for (const kind of ["currency", "unit"] as const) {
    const attribute = labelParts(id) && entry.attributes.find((each) => each.id.name === `format-${kind}`);
    const [text, ...more] = attribute?.value.elements ?? [];
    const problem = text instanceof ftl.TextElement && !more.length && formatProblem(kind, text.value);
    if (problem) report(text, "unknown-format", `${id}: ${problem}`);
    for (const call of nodesOf(entry, ftl.FunctionReference)) {
      if (call.id.name !== "NUMBER" || argumentOf(call, "style") !== kind) continue;
      const name = argumentOf(call, kind);
      const problem = name && formatProblem(kind, name);
      // Release 1.0 took no notice of `style`.
      if (problem) report(call, "unknown-format", `${id}: ${problem}`, "new-warning");
    }
  }
}
