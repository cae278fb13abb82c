import type { AnySchema } from "../../engine/types";
import { array, tuple } from "../../schema/lists";
import { type Judgment, type Library, nowOrLater } from "../shared/library";
import {
  choiceOutline,
  notesFor,
  objectOutline,
  recordOutline,
  scalarOutline,
  unionOutline,
  wrapped,
} from "../shared/outlines";
import { type JoiError, joiFindings } from "./joi";

/** An option of `alternatives`, or a condition. */
interface Branching {
  readonly schema?: Description;
  readonly then?: Description;
  readonly otherwise?: Description;
  readonly switch?: readonly Branching[];
}

/** What `describe()` tells of a schema. */
interface Description {
  readonly type: string;
  readonly flags?: {
    readonly presence?: string;
    readonly only?: boolean;
    readonly format?: string;
    readonly result?: string;
  };
  readonly preferences?: { readonly presence?: string };
  readonly allow?: readonly unknown[];
  readonly truthy?: unknown;
  readonly rules?: readonly { readonly name: string }[];
  readonly keys?: Readonly<Record<string, Description>>;
  readonly patterns?: readonly { readonly rule: Description }[];
  readonly items?: readonly Description[];
  readonly ordered?: readonly Description[];
  readonly matches?: readonly Branching[];
  readonly whens?: readonly Branching[];
}

interface JoiSchema {
  describe(): Description;
  validate(input: unknown, options: object): { readonly value: unknown; readonly error?: JoiError };
  validateAsync(input: unknown, options: object): Promise<unknown>;
}

const outcomesOf = (branchings: readonly Branching[]): Description[] =>
  branchings.flatMap((one) =>
    [one.schema ?? [], one.then ?? [], one.otherwise ?? [], outcomesOf(one.switch ?? [])].flat(),
  );

function bareOutline(description: Description, presence: string | undefined): AnySchema {
  const {
    type,
    flags = {},
    allow = [],
    rules = [],
    keys,
    patterns,
    items = [],
    ordered = [],
    matches,
    whens,
  } = description;
  const field = (inner: Description) => joiOutline(inner, presence);
  const bare = (inner: Description) => bareOutline(inner, presence);
  if (flags.only && allow.every((value) => Object(value) !== value)) return choiceOutline(allow);
  if (keys) return objectOutline(keys, field);
  if (patterns) return recordOutline(unionOutline(patterns.map(({ rule }) => field(rule))));
  if (type === "array")
    return ordered.length && !items.length
      ? tuple(ordered.map(field))
      : array(unionOutline([...ordered, ...items].map(bare)));
  const outcomes = outcomesOf(matches ?? (type === "any" ? whens : undefined) ?? []).filter(
    (one) => one.type !== "any" || one.flags?.only,
  );
  if (outcomes.length) return unionOutline(outcomes.map(bare));
  // These read text in a way of their own, or hand it on as it came.
  const readsItself = description.truthy || flags.result === "raw" || (flags.format && flags.format !== "iso");
  return scalarOutline(readsItself ? "unknown" : type, notesFor(rules.map(({ name }) => name)));
}

function joiOutline(description: Description, inherited?: string): AnySchema {
  const { flags, preferences, allow } = description;
  const presence = preferences?.presence ?? inherited;
  return wrapped(
    bareOutline(description, presence),
    (flags?.presence ?? presence) !== "required",
    allow?.includes(null),
  );
}

const NEEDS_ASYNC = /must use validateAsync/;

export const joi: Library<JoiSchema> = {
  owns: (source) => "$_root" in source,
  // Any Joi schema takes undefined unless it says otherwise, but a whole form is never meant to be absent.
  outline(source) {
    const description = source.describe();
    return description.keys ? bareOutline(description, description.preferences?.presence) : joiOutline(description);
  },
  judge(source, input, { waits, context, options }) {
    const settings = { abortEarly: false, ...(typeof context === "object" && context && { context }) };
    const read = (error: JoiError): Judgment => ({ findings: joiFindings(error, input, options) });
    function now(): Judgment {
      const { value, error } = source.validate(input, settings);
      return error ? read(error) : { value };
    }
    async function later(): Promise<Judgment> {
      try {
        return { value: await source.validateAsync(input, settings) };
      } catch (thrown) {
        if (!(thrown as { isJoi?: boolean } | undefined)?.isJoi) throw thrown;
        return read(thrown as JoiError);
      }
    }
    // Joi says that it must wait before it starts any external rule, so trying costs nothing.
    return nowOrLater(waits && "if-needed", NEEDS_ASYNC, now, later);
  },
};
