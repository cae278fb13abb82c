import type { AjvError } from "./error";

// An error's schema path starts anew behind each `$ref`: at the reference itself where Ajv inlined the
// definition, and at "#" where it compiled it apart, as it does with any that has references of its own.

/** What a schema path tells of where its error comes from. */
export interface Origin {
  /** The reference of an inlined definition, or "#". */
  readonly definition: string;
  /** How the definition reaches the error's value. These are the last steps of the instance path. */
  readonly steps: readonly ("index" | "key")[];
  /** The depth of the value to which the definition was applied. */
  readonly depth: number;
}

const BY_POINTER = /^[^#]*#[^/]*(?:\/(?:\$defs|definitions|components\/schemas)\/[^/]+)*/;
const BY_ID =
  /^.*?(?=\/(?:(?:\w+P|p)roperties|(?:\w+I|i)tems|(?:all|any|one)Of|contains|propertyNames|then|else)\/|\/[^/]*$|$)/;
/** A keyword that holds subschemas, with the name or position of one where it has many. */
const APPLICATOR = /\/(?:(properties|patternProperties|dependentSchemas|dependencies)\/[^/]*|([a-zA-Z]+))(?=\/)/g;

export const depthOf = ({ instancePath }: AjvError): number => instancePath.split("/").length - 1;

export function originOf(error: AjvError): Origin {
  const [definition] = BY_POINTER.exec(error.schemaPath) ?? BY_ID.exec(error.schemaPath) ?? [""];
  const steps: ("index" | "key")[] = [];
  for (const [, withName, keyword = withName!] of error.schemaPath.slice(definition.length).matchAll(APPLICATOR)) {
    if (/properties$/i.test(keyword)) steps.push("key");
    else if (/items$|^contains$/i.test(keyword)) steps.push("index");
  }
  return { definition, steps, depth: depthOf(error) - steps.length };
}
