import { demand } from "./mistake";

/** Where an error is: strings are keys and numbers are list indexes, so `"0"` is never `0`. */
export type Path = readonly (string | number)[];

/** `members.1.email`, `members[1].email` or the JSON Pointer `/members/1/email`. */
export type PathStyle = "dots" | "brackets" | "pointer";

export function appendStep(text: string, step: string | number, style?: PathStyle): string {
  if (style === "pointer") return `${text}/${`${step}`.replaceAll("~", "~0").replaceAll("/", "~1")}`;
  const bracketed = typeof step === "number" ? style === "brackets" : /^\d*$|[.[\]]/.test(step);
  return bracketed ? `${text}[${JSON.stringify(step)}]` : text ? `${text}.${step}` : `${step}`;
}

/** The key that one step of a JSON Pointer spells. */
export const pointerKey = (step: string) => step.replaceAll("~1", "/").replaceAll("~0", "~");

export const demandStyle = (style: string) =>
  demand(
    style === "dots" || style === "brackets" || style === "pointer",
    'style needs "dots", "brackets" or "pointer"',
  );

/** Writes a path as text. Keys that could be misread are quoted: `["a.b"]`, `["0"]`. */
export function formatPath(path: Path, style: PathStyle = "dots"): string {
  demandStyle(style);
  return path.reduce<string>((text, step) => appendStep(text, step, style), "");
}

export const isIndex = (step: unknown): step is number => Number.isSafeInteger(step) && (step as number) >= 0;

/** Reads a path in the `"dots"` or `"brackets"` style: the inverse of `formatPath`. It also takes `rows[0][qty]` and `size[]`. */
export function parsePath(text: string): Path {
  const step = /(?:^(?!\.)|(?!^)\.)([^.[\]]+)|\[([^"[\]]*)\]|\[("[^"\\]*(?:\\.[^"\\]*)*")\]/y;
  const path: (string | number)[] = [];
  while (step.lastIndex < text.length) {
    const position = step.lastIndex;
    const [, bare, bracketed, quoted] = step.exec(text) ?? [];
    const plain = bare ?? bracketed;
    if (quoted) path.push(JSON.parse(quoted));
    else if (plain) path.push(/^\d+$/.test(plain) && isIndex(+plain) ? +plain : plain);
    else if (plain === undefined || step.lastIndex < text.length)
      throw new SyntaxError(`saywhy: a path needs a key or an index at position ${position}`);
  }
  return path;
}
