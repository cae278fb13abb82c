import { engineOf } from "../engine/engine-of";
import type { AnySchema } from "../engine/types";
import { demand } from "../errors/mistake";
import { formatPath } from "../errors/path";
import type { JsonSchema, JsonSchemaOptions } from "./dialect";
import { withRules } from "./rules";
import { shapeOf } from "./shapes";
import type { Walk } from "./walk";

// OpenAPI 3.0 has no keyword for definitions, but allows extensions.
const TARGETS = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema", keyword: "$defs" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#", keyword: "definitions" },
  "openapi-3.0": { $schema: undefined, keyword: "x-definitions" },
};

/** Only a `lazy` that builds a new schema each time gets this deep. */
const MAX_NESTING = 400;

function withDefaults(options: JsonSchemaOptions): Walk["options"] {
  const { target = "draft-2020-12", io = "input", unsupported = "throw" } = options;
  demand(
    Object.hasOwn(TARGETS, target),
    `the target must be one of ${Object.keys(TARGETS).join(", ")}, not "${target}"`,
  );
  demand(io === "input" || io === "output", 'io must be "input" or "output"');
  demand(unsupported === "throw" || unsupported === "omit", 'unsupported must be "throw" or "omit"');
  return { ...options, target, io, unsupported };
}

/** `compile` and `withMessages` copy a schema, and the copy shares its list of rules with nothing else. */
const identityOf = (schema: AnySchema): unknown => engineOf(schema) && schema.rules;

/**
 * Converts each of `named`. Wherever one of them is met it is a reference; so is a schema that
 * contains itself, which is added under a name of its own.
 */
function convertAll(
  named: readonly [string, AnySchema][],
  options: Walk["options"],
  pointerTo: (name: string) => string,
) {
  const names = new Map(named.map(([name, schema]) => [identityOf(schema), name]));
  const definitions = new Map<string, JsonSchema>(named.map(([name]) => [name, {}]));
  const open = new Set<unknown>();
  const path: (string | number)[] = [];
  let current = "";

  function define(schema: AnySchema): JsonSchema {
    demand(open.size < MAX_NESTING, "cannot export a lazy schema that builds new schemas without end");
    open.add(identityOf(schema));
    const shape = shapeOf(schema, walk);
    const made = shape ? withRules(shape, schema, walk) : {};
    open.delete(identityOf(schema));
    return made;
  }

  function freshName(): string {
    let count = 1;
    while (definitions.has(`${current || "Schema"}${count}`)) count++;
    return `${current || "Schema"}${count}`;
  }

  const walk: Walk = {
    options,
    convert(schema, step) {
      const identity = identityOf(schema);
      if (!names.has(identity) && open.has(identity)) {
        names.set(identity, freshName());
        definitions.set(names.get(identity)!, {});
      } else if (!names.has(identity)) {
        if (step !== undefined) path.push(step);
        const made = define(schema);
        if (step !== undefined) path.pop();
        if (!names.has(identity)) return made;
        definitions.set(names.get(identity)!, made);
      }
      return { $ref: pointerTo(names.get(identity)!) };
    },
    reserve() {
      const [name, definition] = [freshName(), {}];
      definitions.set(name, definition);
      return { pointer: pointerTo(name), definition };
    },
    unsupported(what, reason = "") {
      const place = formatPath(current ? [current, ...path] : path) || "the root";
      const problem = `${options.target} cannot express ${what} at ${place}${reason}`;
      demand(options.unsupported === "omit", `${problem}; unsupported: "omit" leaves it out`);
    },
  };
  for (const [name, schema] of named) {
    current = name;
    definitions.set(name, define(schema));
  }
  return definitions;
}

/**
 * A JSON Schema that accepts what `validate` does. What it cannot express throws an error that names
 * the rule and its place, unless `unsupported` is `"omit"`.
 *
 * @example toJsonSchema(Order, { target: "draft-07" })
 */
export function toJsonSchema(schema: AnySchema, options: JsonSchemaOptions = {}): JsonSchema {
  const settled = withDefaults(options);
  const { $schema, keyword } = TARGETS[settled.target];
  const converted = convertAll([["", schema]], settled, (name) => (name ? `#/${keyword}/${name}` : "#"));
  const { "": root = {}, ...definitions } = Object.fromEntries(converted);
  return {
    ...($schema && { $schema }),
    ...(root.$ref ? { allOf: [root] } : root),
    ...(converted.size > 1 && { [keyword]: definitions }),
  };
}

/**
 * The `components.schemas` of an OpenAPI document. They refer to each other, and to themselves, by name.
 *
 * @example toComponents({ Order, Problem: problemSchema() }, { target: "openapi-3.0" })
 */
export function toComponents(
  schemas: Readonly<Record<string, AnySchema>>,
  options: JsonSchemaOptions = {},
): Record<string, JsonSchema> {
  const named = Object.entries(schemas);
  for (const [name] of named) demand(/^[\w.-]+$/.test(name), `"${name}" cannot be the name of an OpenAPI component`);
  return Object.fromEntries(convertAll(named, withDefaults(options), (name) => `#/components/schemas/${name}`));
}
