import { defineSchema } from "../../engine/define";
import { engineOf } from "../../engine/engine-of";
import { standardProps } from "../../engine/standard";
import type { Run, State } from "../../engine/state";
import { demandTimeZone } from "../../engine/time-zone";
import type { AnySchema, InferInput } from "../../engine/types";
import { isMap, isSet } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";
import { terse } from "../../report/translator";
import { alternativesOf, isGroup, isList } from "../../schema/inspect";
import type { FormSchema } from "../../schema/types/wrappers";
import type { Reading } from "../typed/reading";
import { nestedFields } from "./fields";
import type { FormOptions } from "./form";
import { type ClosedRows, restoreIndexes } from "./rows";
import { type TextReader, textReader } from "./text-reader";

/** What a form library may hold for a value of this type: the value, its text, or nothing yet. */
export type FormValue<Value> = Value extends string
  ? string extends Value
    ? string
    : Value | "" | null
  : Value extends number | bigint | Date
    ? Value | string | null
    : Value extends boolean
      ? boolean | string
      : Value extends Blob
        ? Value | ArrayLike<Value> | null
        : Value extends ReadonlySet<infer Item>
          ? Value | FormValue<Item>[]
          : Value extends ReadonlyMap<unknown, infer Item>
            ? Value | Record<string, FormValue<Item>>
            : Value extends readonly Blob[]
              ? ArrayLike<Value[number]> | null
              : Value extends object
                ? { [Key in keyof Value]: FormValue<Value[Key]> }
                : Value;

/** The input with its fields nested, unless it is a collection that the schema takes as it is. */
function inputFor(schema: AnySchema, input: unknown, state: State): unknown {
  // A reader above has nested it already.
  if (typeof input !== "object" || (state.read && isRecord(input))) return input;
  const targets = alternativesOf([schema]);
  const takesList = targets.some(isList);
  if (takesList && (Array.isArray(input) || isSet(input))) return input;
  if (isMap(input) && targets.some(({ kind }) => kind === "map")) return input;
  return takesList || targets.some(isGroup) ? nestedFields(schema, input) : input;
}

type Setting = Pick<State, "read" | "options" | "root">;

/** Runs a schema in another setting, which its async rules get too, and then calls `finish`. */
function runIn(setting: Setting, run: Run, input: unknown, state: State, finish: (state: State) => void): unknown {
  const { read, options, root } = state;
  Object.assign(state, setting);
  const value = run(input, state);
  Object.assign(state, { read, options, root });
  const { failure } = state;
  if (!failure?.pending) {
    finish(state);
    return value;
  }
  // The room for errors is shared, since the rest of the call goes on meanwhile.
  const later: State = {
    ...state,
    ...setting,
    get room() {
      return state.room;
    },
    set room(left) {
      state.room = left;
    },
  };
  const driver = state.waiting!.driver!;
  // A copy waits for the original, so that the errors so far stay in the tree if the work is cut short.
  state.failure = { ...failure };
  driver.defer(state, async () => {
    const settled = await driver.settle({ value, failure }, later);
    return (resumed) => {
      resumed.failure = settled.failure;
      finish(resumed);
      return settled.value;
    };
  });
  return value;
}

function readingAsForm(wrapped: AnySchema, own: FormOptions): Run {
  const { run } = engineOf(wrapped);
  return (given, state) => {
    const outer = (state.read as Partial<TextReader> | undefined)?.reading;
    const locale = own.locale ?? outer?.locale ?? "";
    const timeZone = own.timeZone ?? state.options.timeZone;
    if (outer?.isForm && outer.locale === locale && outer.timeZone === timeZone) return run(given, state);
    const reading: Reading = { locale, timeZone, isForm: true };
    const input = inputFor(wrapped, given, state);
    const closed: ClosedRows = new Map();
    const setting = {
      read: textReader(reading, closed),
      options: { ...state.options, timeZone },
      root: state.root === given ? input : state.root,
    };
    return runIn(setting, run, input, state, ({ failure }) => {
      if (failure && closed.size) failure.tree = restoreIndexes(failure.tree, input, closed);
    });
  };
}

/**
 * A schema that reads its input as `validateForm` does, and also takes values that are typed already.
 * Give it to a form library, so that the browser and the server come to the same verdict.
 *
 * @example useForm({ resolver: standardSchemaResolver(withMessages(asForm(Order, { locale: "de" }), t)) })
 */
export function asForm<Of extends AnySchema>(
  schema: Of,
  options: FormOptions = {},
): FormSchema<Of, FormValue<InferInput<Of>>> {
  demandTimeZone(options.timeZone);
  const check = readingAsForm(schema, { ...options });
  const made = defineSchema<FormSchema<Of, never>>({ kind: "form", wrapped: schema }, [], [schema], check);
  // What `withMessages` and `withJsonSchema` gave the schema carries over.
  const { speech } = engineOf(schema);
  const [translator = terse, callOptions] = speech ?? [];
  Object.assign(made["~engine"], { speech });
  return Object.assign(made, {
    "~standard": { ...schema["~standard"], ...standardProps(made, translator, callOptions) },
  });
}
