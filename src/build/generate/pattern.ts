import type { Entry, Pattern } from "../../fluent/source";
import { OUR_FUNCTIONS } from "../catalog/functions";
import { list, quoted } from "./code";

// Turns a pattern, as `@fluent/bundle` parsed it, into calls of `wording/built/patterns.ts`. Terms and other messages
// are written out in place. A term's arguments are literals, so its choices are mostly made here.

type Expression = Exclude<Exclude<Pattern, string>[number], string>;
type Of<Type> = Extract<Expression, { type: Type }>;
type Arguments = Of<"func">["args"];
type Literal = Of<"str" | "num">;

/** What a pattern can refer to. */
export interface Surroundings {
  readonly entries: ReadonlyMap<string, Entry>;
  /** The names of the app's functions. */
  readonly functions: readonly string[];
  readonly transform: ((text: string) => string) | undefined;
}

export interface CompiledPattern {
  readonly code: string;
  readonly imports: ReadonlySet<string>;
  /** The variables that it may read, and those that it reads whichever variant is chosen. */
  readonly variables: ReadonlySet<string>;
  readonly alwaysRead: ReadonlySet<string>;
  /** Those that can only be numbers: they choose a plural. */
  readonly counts: ReadonlySet<string>;
}

/** A pattern that could never be formatted. `trail` holds the ids on the way to the fault, the outermost first. */
export class PatternFault extends Error {
  constructor(
    message: string,
    readonly check: "unknown-reference" | "unknown-function" | "format-error",
    readonly trail: readonly string[],
  ) {
    super(message);
  }
}

/** The limit of `@fluent/bundle` on the placeables of one sentence, and ours on those of all its variants. */
const [MAX_PLACEABLES, MAX_WRITTEN] = [100, 10_000];

/** Text that is known now, a term's argument that was not given, a number in the file, a variable, or code. */
type Piece = { text: string; isMissing?: true } | { number: Of<"num"> } | { variable: string } | { code: string };

export function compilePattern(id: string, root: Pattern, around: Surroundings): CompiledPattern {
  const { entries, functions, transform = (text: string) => text } = around;
  const imports = new Set<string>();
  const [variables, alwaysRead, counts] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const trail = [id];
  const open = new Set<Pattern>([root]);
  /** The arguments of the term being written. `@fluent/bundle` loses them once that term has included another. */
  let termArguments: Map<string, Literal> | "lost" | undefined;
  let [placeables, written, variantDepth] = [0, 0, 0];

  function fault(message: string, check: PatternFault["check"] = "format-error"): never {
    throw new PatternFault(message, check, [...trail]);
  }

  function use(name: string, ...given: string[]): Piece & { code: string } {
    imports.add(name);
    return { code: `${name}(${given.join(", ")})` };
  }

  /** Fluent prints and selects on a bare number by `Intl`'s defaults, but hands our functions only its decimals. */
  function numberCode({ value, precision }: Of<"num">, isArgument: boolean): string {
    const defaults = `, maximumFractionDigits: ${Math.max(precision, 3)}, maximumSignificantDigits: undefined, useGrouping: undefined`;
    const options = `{ minimumFractionDigits: ${precision}${isArgument ? "" : defaults} }`;
    return use("literal", Object.is(value, -0) ? "-0" : `${value}`, options).code;
  }

  function asExpression(piece: Piece, isArgument = false): string {
    // Only an app's function is given what is missing, and must not take it for text.
    if ("isMissing" in piece) return `() => ({ toString: () => ${quoted(piece.text)} })`;
    if ("text" in piece) return `() => ${quoted(piece.text)}`;
    if ("number" in piece) return numberCode(piece.number, isArgument);
    return "variable" in piece ? quoted(piece.variable) : piece.code;
  }

  const asPattern = (piece: Piece) => ("text" in piece ? quoted(piece.text) : asExpression(piece));

  function pattern(given: Pattern): Piece {
    const elements = typeof given === "string" ? [given] : given;
    // Text and code by turns.
    const pieces = [""];
    for (const element of elements) {
      if (typeof element === "string") {
        pieces[pieces.length - 1] += transform(element);
        continue;
      }
      if (++placeables > MAX_PLACEABLES || ++written > MAX_WRITTEN) fault("this includes too many placeables");
      const piece = expression(element);
      if (elements.length === 1) {
        if ("text" in piece) return { text: piece.text };
        return /^(select|term|mesg)$/.test(element.type) ? piece : use("show", asExpression(piece));
      }
      if ("text" in piece) pieces[pieces.length - 1] += `\u2068${piece.text}\u2069`;
      else pieces.push(asExpression(piece), "");
    }
    if (pieces.length === 1) return { text: pieces[0]! };
    if (!pieces.at(-1)) pieces.pop();
    return use("text", ...pieces.map((piece, index) => (index % 2 ? piece : quoted(piece))));
  }

  function variable(name: string): Piece {
    if (termArguments === "lost") fault(`$${name} is lost once a term has included another: read it before that`);
    if (termArguments) {
      const given = termArguments.get(name);
      return given ? expression(given) : { text: `{$${name}}`, isMissing: true };
    }
    variables.add(name);
    if (!variantDepth) alwaysRead.add(name);
    return { variable: name };
  }

  function included(target: string, attribute: string | null): Piece {
    const entry = entries.get(target);
    const found = attribute ? entry?.attributes[attribute] : entry?.value;
    const name = attribute ? `${target}.${attribute}` : target;
    if (!found) fault(entry && !attribute ? `${name} has no value` : `there is no ${name}`, "unknown-reference");
    if (typeof found !== "string" && open.has(found)) fault(`${name} includes itself`);
    open.add(found);
    trail.push(target);
    const piece = pattern(found);
    trail.pop();
    open.delete(found);
    return piece;
  }

  const namedAmong = (given: Arguments) =>
    new Map(given.flatMap((each) => (each.type === "narg" ? [[each.name, each.value] as const] : [])));

  function term({ name, attr, args }: Of<"term">): Piece {
    if (args.some(({ type }) => type !== "narg")) fault(`-${name} takes only named arguments, such as case: "dative"`);
    const isNested = !!termArguments;
    termArguments = namedAmong(args);
    const piece = included(`-${name}`, attr);
    termArguments = isNested ? "lost" : undefined;
    return piece;
  }

  function called({ name, args }: Of<"func">): Piece {
    const isOfApp = functions.includes(name);
    if (!isOfApp && !OUR_FUNCTIONS.includes(name))
      fault(`there is no function ${name}(): if the app gives it, name it with --function`, "unknown-function");
    const positional = args.flatMap((each) => (each.type === "narg" ? [] : expression(each)));
    const missing = !isOfApp && positional.find((piece) => "isMissing" in piece);
    if (missing) return missing;
    if (!isOfApp && name === "QUOTE" && positional.length === 1)
      return use("quoted", asExpression(positional[0]!, true));
    if (!isOfApp) imports.add(name);
    const named = [...namedAmong(args)].map(
      ([key, { value }]) => `${quoted(key)}: ${typeof value === "string" ? quoted(value) : value}`,
    );
    return use(
      "call",
      isOfApp ? use("appFunction", quoted(name)).code : name,
      list(positional.map((piece) => asExpression(piece, !isOfApp))),
      ...(named.length ? [`{ ${named.join(", ")} }`] : []),
    );
  }

  function selection({ selector, variants, star }: Of<"select">): Piece {
    const chooser = expression(selector);
    if ("text" in chooser) {
      const chosen = variants.find(({ key }) => key.value === chooser.text) ?? variants[star]!;
      return pattern(chosen.value);
    }
    const isPlural = ({ key }: (typeof variants)[number]) => /^(zero|one|two|few|many)$/.test(`${key.value}`);
    if ("variable" in chooser && variants.some(isPlural)) counts.add(chooser.variable);

    const before = { placeables, termArguments };
    const after = { ...before };
    variantDepth++;
    const codes = variants.map(({ value }) => {
      ({ placeables, termArguments } = before);
      const code = asPattern(pattern(value));
      after.placeables = Math.max(after.placeables, placeables);
      if (termArguments === "lost") after.termArguments = "lost";
      return code;
    });
    variantDepth--;
    ({ placeables, termArguments } = after);

    const needed = variants.slice(0, codes.findLastIndex((code) => code !== codes[star]) + 1);
    const pairs = needed.map(({ key }, index) =>
      list([key.type === "str" ? quoted(key.value) : `${key.value}`, codes[index]!]),
    );
    return use("select", asExpression(chooser), codes[star]!, ...pairs);
  }

  function expression(given: Expression): Piece {
    switch (given.type) {
      case "str":
        return { text: given.value };
      case "num":
        return { number: given };
      case "var":
        return variable(given.name);
      case "mesg":
        return included(given.name, given.attr);
      case "term":
        return term(given);
      case "func":
        return called(given);
      case "select":
        return selection(given);
    }
  }

  return { code: asPattern(pattern(root)), imports, variables, alwaysRead, counts };
}
