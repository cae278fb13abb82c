import type { InputReader, State } from "../../engine/model";
import type { AnySchema } from "../../engine/types";
import { isMap, isSet } from "../../errors/built-ins";
import { isOriginally } from "../../errors/original-code";
import { getOwn, isRecord, setOwn } from "../../errors/own";
import type { Path } from "../../errors/path";
import { alternativesOf, inspect, type KnownSchema, unwrapped } from "../../schema/inspect";
import { nearestBy, type Remoteness } from "../../schema/union/ranking";
import type { Finding } from "../shared/findings";

// A form or a document is read at each node of the outline, as it would be for a schema of ours.

/** The input in the types that the outline has, and what could not be read. That is left as it came. */
export function readByOutline(
  outline: AnySchema,
  whole: unknown,
  read: InputReader,
  outer: State,
): { value: unknown; refusals: Finding[] } {
  const refusals: Finding[] = [];
  // What is read here counts only once it is reported, so it needs a state of its own.
  const state: State = { ...outer, read: undefined };

  function attempt(step: () => unknown) {
    Object.assign(state, { failure: undefined, room: 1 });
    return { value: step(), refusal: state.failure?.tree.errors[0] };
  }

  function fits(input: unknown, option: KnownSchema): boolean {
    const { value, refusal } = attempt(() => read(input, option, state));
    if (refusal) return false;
    if (option.kind === "object" || option.kind === "record") return isRecord(value);
    if (option.kind === "array" || option.kind === "tuple") return Array.isArray(value);
    if (option.kind === "set" || option.kind === "map") return isSet(value) || isMap(value);
    return !attempt(() => option["~engine"].run(value, state)).refusal;
  }

  /** Looks no deeper than the tags, or nested unions would take exponential time. */
  function remoteness(input: unknown, option: KnownSchema): Remoteness {
    const sent =
      isRecord(input) && option.kind === "object"
        ? Object.keys(option.shape).filter((key) => Object.hasOwn(input, key))
        : [];
    const wrongTags = sent.filter((key) => {
      const field = unwrapped((option as { shape: Record<string, AnySchema> }).shape[key]!);
      return (
        field.kind === "one-of" && field.options.length === 1 && !fits((input as Record<string, unknown>)[key], field)
      );
    });
    return {
      wrongTags: fits(input, option) ? wrongTags.length : Infinity,
      keyMisfit: [-sent.length],
      isUnusable: false,
      errorCount: 0,
      gap: 0,
    };
  }

  function readFields(
    input: Record<string, unknown>,
    shapeOf: (key: string) => AnySchema | undefined,
    keys: readonly string[],
    path: Path,
  ) {
    const output: Record<string, unknown> = {};
    for (const key of new Set([...keys, ...Object.keys(input)])) {
      const field = shapeOf(key);
      const value = field ? readAt(getOwn(input, key), field, [...path, key]) : input[key];
      if (value !== undefined) setOwn(output, key, value);
    }
    return output;
  }

  function readParts(input: unknown, node: KnownSchema, path: Path): unknown {
    const child = (value: unknown, schema: AnySchema | undefined, step: string | number) =>
      schema ? readAt(value, schema, [...path, step]) : value;
    switch (node.kind) {
      case "optional":
        return input === undefined ? input : readAt(input, node.wrapped, path);
      case "nullable":
        return input === null ? input : readAt(input, node.wrapped, path);
      case "lazy":
        return readAt(input, node.resolve(), path);
      case "union":
        return readAt(input, nearestBy(alternativesOf([node]), (option) => remoteness(input, option))!, path);
      case "object":
        return isRecord(input)
          ? readFields(input, (key) => getOwn(node.shape, key), Object.keys(node.shape), path)
          : input;
      case "record":
        return isRecord(input) ? readFields(input, () => node.value, [], path) : input;
      case "array":
      case "tuple":
        if (!Array.isArray(input)) return input;
        return input.map((item, index) => child(item, node.kind === "array" ? node.item : node.items[index], index));
      case "set":
        return isSet(input) ? new Set(Array.from(input, (item, index) => child(item, node.item, index))) : input;
      case "map":
        return isMap(input)
          ? new Map(Array.from(input, ([key, item]) => [key, child(item, node.value, `${key}`)]))
          : input;
      default:
        return input;
    }
  }

  function readAt(input: unknown, schema: AnySchema, path: Path): unknown {
    if (path.length > outer.depthLeft) return input;
    const { value, refusal } = attempt(() => read(input, schema, state));
    if (!refusal) return readParts(value, inspect(schema), path);
    // Whether a value may be absent is for the library to say.
    if (isOriginally(refusal, "required")) return;
    refusals.push({ path, issue: refusal, isFinal: true });
    return input;
  }
  return { value: readAt(whole, outline, []), refusals };
}

/** `findings`, in which each refusal takes the place of what the library said of the same value. */
export function withRefusals(findings: readonly Finding[], refusals: readonly Finding[]): readonly Finding[] {
  if (!refusals.length) return findings;
  const left = new Map(refusals.map((refusal) => [JSON.stringify(refusal.path), [refusal]]));
  const replaced = findings.flatMap((found) => left.get(JSON.stringify(found.path))?.splice(0) ?? found);
  return [...replaced, ...[...left.values()].flat()];
}
