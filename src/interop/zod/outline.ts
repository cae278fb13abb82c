import type { AnySchema } from "../../engine/types";
import { map } from "../../schema/keyed";
import { lazy } from "../../schema/lazy";
import { array, set, tuple } from "../../schema/lists";
import { nullable, optional } from "../../schema/wrappers";
import { builtIn } from "../shared/built-in";
import { patternIssue } from "../shared/counterparts";
import { preciseTimeIssue, schemeIssue } from "../shared/examples";
import {
  ANY_KEY,
  choiceOutline,
  intersectionOutline,
  type Note,
  note,
  notesFor,
  objectOutline,
  outlining,
  recordOutline,
  scalarOutline,
  unionOutline,
} from "../shared/outlines";

/** A schema or a check: Zod 4 has its definition in `_zod`, and Zod 3 in `_def`. */
export interface ZodNode {
  readonly _zod?: { readonly def: Definition; readonly bag?: { readonly Class?: { readonly name: string } } };
  readonly _def?: Definition;
}

type Fields = Readonly<Record<string, ZodNode>>;

/** The members of any kind of definition, in either version. */
interface Definition
  extends Readonly<Record<"innerType" | "schema" | "in" | "element" | "valueType" | "left" | "right", ZodNode>> {
  readonly type: string | ZodNode;
  readonly typeName?: string;
  readonly shape: Fields | (() => Fields);
  readonly items: readonly ZodNode[];
  readonly rest?: ZodNode | null;
  readonly options: { values(): Iterable<ZodNode> };
  readonly getter: () => ZodNode;
  readonly effect?: { readonly type: string };
  readonly value?: unknown;
  readonly values?: object;
  readonly entries?: object;
  readonly checks?: readonly (ZodNode & Partial<Definition>)[];
  readonly kind?: string;
  readonly format?: string;
  readonly precision?: number | null;
  readonly regex?: RegExp;
  readonly protocol?: RegExp;
  readonly hostname?: RegExp;
}

/** The issue for a URL that is narrowed, with an example that passes or none. */
function narrowedUrl({ protocol, hostname }: Partial<Definition>) {
  const found = protocol ? schemeIssue(protocol.source) : builtIn("url");
  if (!hostname || hostname.test("example.com") || found.code !== "url" || found.params.schemes) return found;
  const named = /(?<!\\)[a-z\d-]+(?:\\\.[a-z\d-]+)+/.exec(hostname.source)?.[0].replaceAll("\\", "");
  const host = named && [named, `www.${named}`].find((name) => hostname.test(name));
  return host ? builtIn("url", {}, { example: `https://${host}` }) : patternIssue(hostname.source);
}

function notesOf(definition: Definition): Note[] {
  const checks = [definition, ...(definition.checks ?? []).map((check) => check._zod?.def ?? check)];
  const seesInput = !checks.some(({ kind }) => /^(trim|to\w+Case)$/.test(`${kind}`));
  return checks.flatMap((check): Note[] => {
    if (check.kind === "regex" && seesInput) return [{ name: "outline", regex: check.regex, test: () => true }];
    if (check.format === "url") return [note("token", ["url", narrowedUrl(check)])];
    // Zod 4's issues carry the pattern, and those of Zod 3 nothing.
    if (check.kind === "datetime")
      return [note("instant", ["iso-date-time", preciseTimeIssue("iso-date-time", check.precision)])];
    if (check.kind === "time" && check.precision)
      return [note("time-of-day", ["time-of-day", preciseTimeIssue("time-of-day", check.precision)])];
    return notesFor([check.format ?? check.kind]);
  });
}

/** A numeric enum also maps each number back to its name. */
const enumValues = (members: object) =>
  Object.values(members).filter(
    (value) => typeof value === "number" || Array.isArray(members) || typeof members[value as never] !== "number",
  );

function build(node: ZodNode, outline: (node: ZodNode) => AnySchema): AnySchema {
  const definition = (node._zod?.def ?? node._def)!;
  const { type, typeName, innerType, shape, items, rest } = definition;
  const kind = typeName ? typeName.slice("Zod".length).toLowerCase() : `${type}`;
  switch (kind) {
    case "optional":
    case "default":
    case "prefault":
    case "catch":
      return optional(outline(innerType));
    case "nullable":
      return nullable(outline(innerType));
    case "readonly":
      return outline(innerType);
    case "nonoptional": {
      const inner = outline(innerType);
      return inner.kind === "optional" ? (inner as ReturnType<typeof optional>).wrapped : inner;
    }
    case "branded":
      return outline(type as ZodNode);
    case "pipe":
    case "pipeline":
      return outline(definition.in);
    case "effects":
      // `preprocess` is there to read the input itself.
      return definition.effect?.type === "preprocess" ? scalarOutline("unknown") : outline(definition.schema);
    case "lazy":
      return lazy(() => outline(definition.getter()));
    case "object":
      return objectOutline(typeof shape === "function" ? shape() : shape, outline);
    case "array":
      return array(outline(definition.element ?? type));
    case "tuple":
      return rest ? array(unionOutline([...items, rest].map(outline))) : tuple(items.map(outline));
    case "set":
      return set(outline(definition.valueType));
    case "map":
      return map(ANY_KEY, outline(definition.valueType));
    case "record":
      return recordOutline(outline(definition.valueType));
    case "union":
    case "discriminatedunion":
      return unionOutline([...definition.options.values()].map(outline));
    case "intersection":
      return intersectionOutline([definition.left, definition.right].map(outline));
    case "literal":
    case "enum":
    case "nativeenum":
      return choiceOutline(enumValues(definition.entries ?? definition.values ?? [definition.value]));
    case "template_literal":
      return scalarOutline("string");
    case "custom":
      return scalarOutline(`${node._zod?.bag?.Class?.name}`.toLowerCase().replace(/^undefined$/, ""));
    default:
      return scalarOutline(kind, notesOf(definition));
  }
}

export const zodOutline = (source: ZodNode): AnySchema => outlining(source, build);
