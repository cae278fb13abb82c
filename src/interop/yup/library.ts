import type { AnySchema } from "../../engine/types";
import { array, tuple } from "../../schema/lists";
import { type Judgment, type Library, nowOrLater } from "../shared/library";
import { boxOutline, choiceOutline, notesFor, objectOutline, scalarOutline, wrapped } from "../shared/outlines";
import type { Description } from "./description";
import type { YupNode } from "./references";
import { isYupError, yupFindings } from "./yup";

interface YupSchema extends YupNode {
  validate(input: unknown, options: object): Promise<unknown>;
  validateSync(input: unknown, options: object): unknown;
}

function bareOutline({ type, fields, innerType, oneOf = [], tests = [] }: Description): AnySchema {
  if (oneOf.length && oneOf.every((option) => Object(option) !== option)) return choiceOutline(oneOf);
  if (fields) return objectOutline(fields, yupOutline);
  if (Array.isArray(innerType)) return tuple(innerType.map(yupOutline));
  if (type === "array") return array(innerType ? yupOutline(innerType as Description) : scalarOutline("unknown"));
  return scalarOutline(type, notesFor(tests.map(({ name }) => name)));
}

function yupOutline(description: Description): AnySchema {
  const { type, optional, nullable, oneOf = [], tests = [] } = description;
  // Yup's tests skip an absent value, so an unticked box would pass as an optional one.
  const mustBeTrue = tests.some(({ name, params }) => name === "is-value" && params?.value === "true");
  if (mustBeTrue || (oneOf.length === 1 && oneOf[0] === true)) return boxOutline();
  // An absent object is validated as an empty one.
  const mayBeAbsent =
    type === "object" ? optional && description.default === undefined : optional || description.default !== undefined;
  return wrapped(bareOutline(description), mayBeAbsent, nullable);
}

const NEEDS_ASYNC = /returned a Promise during a synchronous validate/;

export const yup: Library<YupSchema> = {
  owns: (source) => "__isYupSchema__" in source,
  outline: (source) => yupOutline(source.describe()),
  judge(source, input, { waits, context, options }) {
    const settings = { abortEarly: false, disableStackTrace: true, context };
    function read(thrown: unknown): Judgment {
      if (!isYupError(thrown)) throw thrown;
      return { findings: yupFindings(thrown, input, options, source, context) };
    }
    function now(): Judgment {
      try {
        return { value: source.validateSync(input, settings) };
      } catch (thrown) {
        return read(thrown);
      }
    }
    return nowOrLater(waits, NEEDS_ASYNC, now, () =>
      source.validate(input, settings).then((value) => ({ value }), read),
    );
  },
};
