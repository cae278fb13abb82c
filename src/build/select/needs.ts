import type { AnySchema } from "../../engine/types";
import type { Issue } from "../../errors/issue";
import { originalCode } from "../../errors/original-code";
import { controlOf } from "../../schema/control";
import { alternativesOf, inspect, isChoice } from "../../schema/inspect";
import { codesOfCustom, issuesOf, rulesIn, schemasIn } from "../catalog/demands";
import { raisedBy } from "../catalog/raised";
import { samplesOf } from "../catalog/samples";
import { type CompiledLanguage, fieldAttributesOf } from "../generate/language";

/** What a page with certain schemas can come to word. */
export interface Needs {
  /** The ids of messages for issues. */
  readonly ids: ReadonlySet<string>;
  /** Those whose params only a function of the app knows. */
  readonly openIds: ReadonlySet<string>;
  /** The issues that rules declare. */
  readonly issues: readonly Issue[];
  readonly kinds: ReadonlySet<string>;
  readonly controls: ReadonlySet<string | undefined>;
  /** The values of literals and choices. */
  readonly options: readonly unknown[];
  /** The keys of objects, unless a record or a map allows any. */
  readonly keys: readonly string[] | undefined;
  /** Whether a path can have more than one step, or an index. */
  readonly isNested: boolean;
}

const CONTAINER = /^(object|array|tuple|set|record|map)$/;

const hasPlaces = (root: AnySchema) =>
  alternativesOf([root]).some((schema) =>
    schema.kind === "object"
      ? alternativesOf(Object.values(schema.shape)).some(({ kind }) => CONTAINER.test(kind))
      : CONTAINER.test(schema.kind),
  );

/** Nothing where the schemas do not tell: there are none, or a function of theirs may raise any code. */
export function needsOf(roots: readonly AnySchema[], languages: readonly CompiledLanguage[]): Needs | undefined {
  const { messageIds, isOpen } = raisedBy(roots);
  const schemas = schemasIn(roots).map(inspect);
  const kinds = new Set<string>(schemas.map(({ kind }) => kind));
  if (!roots.length || isOpen || kinds.has("adopted")) return;
  const rules = rulesIn(roots);
  const custom = rules.filter((rule) => codesOfCustom(rule).length);
  const keys = schemas.flatMap((schema) => (schema.kind === "object" ? Object.keys(schema.shape) : []));
  // The title is a summary's heading.
  const raised = new Set([...messageIds, "problem-title"]);
  // A server may raise these. The app's wording for them is kept, so what that needs is too.
  const overridden = languages
    .flatMap((language) => [...language.own.keys(), ...fieldAttributesOf(language)])
    .filter((id) => samplesOf(id) && !raised.has(id));
  return {
    ids: new Set([...raised, ...overridden]),
    openIds: new Set([...custom.flatMap(issuesOf).map(originalCode), ...overridden]),
    issues: rules.flatMap(issuesOf),
    kinds,
    controls: new Set([...schemas.map(controlOf), ...(kinds.has("variant") ? ["choice"] : [])]),
    options: schemas.flatMap((schema) => (isChoice(schema) ? schema.options : [])),
    keys: kinds.has("record") || kinds.has("map") ? undefined : [...new Set(keys)],
    // A custom rule may return a tree of any depth.
    isNested: custom.length > 0 || roots.some(hasPlaces),
  };
}
