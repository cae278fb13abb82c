import { isRecord } from "../errors/own";
import { pointerKey } from "../errors/path";
import type { AdoptedSchema } from "../schema/types/wrappers";
import type { JsonSchema } from "./dialect";
import type { Walk } from "./walk";

// Another validator's schema is asked for its own JSON Schema, through the Standard JSON Schema interface.

type Side = Walk["options"]["io"];

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { value?: unknown; issues?: unknown } | Promise<unknown>;
  readonly jsonSchema?: Record<Side, (options: { target: string }) => JsonSchema>;
}

const standardOf = ({ source }: AdoptedSchema) => (source as { "~standard"?: Standard })["~standard"];

/** Only the schema itself can tell. If it does not answer at once, the export takes the wider view. */
export function adoptedMayBeAbsent(schema: AdoptedSchema, io: Side): boolean {
  try {
    const result = standardOf(schema)!.validate(undefined);
    if (!("then" in result)) return !result.issues && (io === "input" || result.value === undefined);
    result.catch(() => {});
  } catch {}
  return true;
}

const DEFINITION = /^#(?:\/(?:\$defs|definitions)\/([^/]+))?/;

/** Makes a whole document a part of ours. What it refers to moves among our definitions. */
function embed(document: JsonSchema, walk: Walk): JsonSchema {
  const { $schema: _draft, $id: _base, $defs, definitions, ...root } = document;
  const named = { ...(definitions as object), ...($defs as object) } as Record<string, JsonSchema>;
  const pointers = new Map<string | undefined, string>();

  function pointerTo(_: string, name: string | undefined): string {
    if (!pointers.has(name)) {
      const { pointer, definition } = walk.reserve();
      pointers.set(name, pointer);
      const key = name && pointerKey(name);
      Object.assign(definition, moved(key === undefined ? root : (named[key] ?? named[decodeURIComponent(key)])));
    }
    return pointers.get(name)!;
  }

  function moved(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(moved);
    if (!isRecord(part)) return part;
    const members = Object.entries(part).map(([key, value]) => [
      key,
      key === "$ref" && typeof value === "string" ? value.replace(DEFINITION, pointerTo) : moved(value),
    ]);
    return Object.fromEntries(members);
  }
  return moved(root) as JsonSchema;
}

export function adoptedShape(schema: AdoptedSchema, walk: Walk): JsonSchema | undefined {
  const { target, io } = walk.options;
  const { vendor = "foreign", jsonSchema: converter } = standardOf(schema) ?? {};
  const what = `the adopted ${vendor} schema`;
  if (!converter) return walk.unsupported(what, ", since it has no Standard JSON Schema interface");
  let document: JsonSchema;
  try {
    document = converter[io]({ target });
  } catch (error) {
    return walk.unsupported(what, ` (${(error as Error).message})`);
  }
  return embed(document, walk);
}
