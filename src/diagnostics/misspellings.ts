import { isOriginally } from "../errors/original-code";
import { entriesOf } from "./locate/spot";
import { nearest, nearestNames } from "./near";
import type { ErrorNode } from "./nodes";
import { keysOf } from "./outline/outline";

const keyOf = ({ path }: ErrorNode) => `${path.at(-1)}`;

/** The keys of one value that were meant to be others, each with the key that was meant. */
export function misspellingsIn({ children, spot, outlines }: ErrorNode): Map<string, string> {
  const fields = children.filter(({ path }) => typeof path.at(-1) === "string");
  const having = (code: "required" | "unknown-key") =>
    fields.filter(({ errors }) => errors.some((issue) => isOriginally(issue, code)));
  const written = spot && entriesOf(spot.value);
  const declared = keysOf(outlines);
  const missing = (spot ? fields.filter((field) => !field.spot) : having("required")).map(keyOf);
  // Where unknown keys are dropped in silence, the only error is that a key is missing.
  const lacked = missing.filter((key) => declared.has(key));
  const dropped = lacked.length ? [...(written?.keys() ?? [])].filter((key) => !declared.has(key)) : [];
  const suspects = [...having("unknown-key").map(keyOf), ...dropped.filter((key) => nearestNames(key, lacked).length)];

  const misspellings = new Map<string, string>();
  for (const key of suspects) {
    const meant = nearest(key, [...declared, ...missing]);
    // To rename it then would repeat a key.
    if (meant !== undefined && !written?.has(meant)) misspellings.set(key, meant);
  }
  return misspellings;
}
