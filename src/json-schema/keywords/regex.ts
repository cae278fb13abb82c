// A JSON Schema pattern is read as if it had the flag `u`, which refuses much that JavaScript otherwise lets pass.

export const literally = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

export const anyCase = (text: string) =>
  literally(text).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

export const needsUnicode = (source: string) => /\\[pPu]\{/.test(source.replaceAll("\\\\", ""));

const ESCAPE = String.raw`\\(?:c\w|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)`;
const CLASS_ATOMS = /* @__PURE__ */ new RegExp(`(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, "gs");
const TOKENS = /* @__PURE__ */ new RegExp(
  String.raw`\[(\^?)((?:\\.|[^\\\]])*)\]|${ESCAPE}|\{\d+(?:,\d*)?\}|[{}\]]`,
  "gs",
);

/** An escape that means nothing, as in `\_`, stands for its character. */
function strictEscape(atom: string): string {
  if (atom === "\\c") return "\\\\c";
  return /^\\[^\dbBdDfknrsStvwW\\^$.*+?()[\]{}|/]$/.test(atom) ? atom.slice(1) : atom;
}

const classAtom = (atom: string) => strictEscape(atom).replace(/^-$/, "\\-");

/** Beside a set such as `\w`, a hyphen makes no range and stands for itself. */
const strictClass = (body: string) =>
  body.replace(CLASS_ATOMS, (_, from: string, to: string | undefined) => {
    if (to === undefined) return classAtom(from);
    const isRange = ![from, to].some((atom) => /^\\[dsw]$/i.test(atom));
    return `${classAtom(from)}${isRange ? "-" : "\\-"}${classAtom(to)}`;
  });

const strictSource = (source: string) =>
  source.replace(TOKENS, (token, not: string | undefined, body: string | undefined) => {
    if (body !== undefined) return `[${not}${strictClass(body)}]`;
    return token.length === 1 ? `\\${token}` : strictEscape(token);
  });

function compiled(source: string): { pattern: string } | undefined {
  try {
    return { pattern: new RegExp(source, "u").source };
  } catch {}
}

/** A user's regex as a pattern that means the same, or the reason why there is none. */
export function portable(source: string, flags = ""): { pattern: string } | string {
  const flag = /[^ud]/.exec(flags)?.[0];
  if (flag) return `a pattern cannot have the flag ${flag}`;
  if (!flags.includes("u") && needsUnicode(source)) return "without the flag u, \\p{…} and \\u{…} are plain letters";
  return compiled(source) ?? compiled(strictSource(source)) ?? "its regex is not valid with the flag u";
}
