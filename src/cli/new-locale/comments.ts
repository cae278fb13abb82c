import { builtIn } from "../../build/catalog/language";
import { samplesOf, valuesOf } from "../../build/catalog/samples";
import { variablesOf } from "../../build/catalog/syntax";
import type { Param } from "../../errors/param";
import { showParam } from "../preview/render";

const MEANINGS: Record<string, string> = {
  alternatives: 'one or more of the word-… messages, joined with "or"',
  characters: 'the characters that are not allowed, joined with "or"',
  charset: "the name of a character encoding",
  column: "a column in a file, counted from 1",
  count: "the exact number needed",
  example: "an example, written the way it must be typed",
  expected: "the value that is needed",
  first: "the number of an earlier row, counted from 1",
  format: "the name of a file format",
  formats: 'names of file formats, joined with "or"',
  item: "the item that is needed",
  key: "the name of an entry, or a key in a file",
  kinds: 'two or more of the .kind-… words, joined with "or"',
  label: 'the name of the field. $label-gender is its gender, or "other"',
  length: "the exact length needed",
  limit: "a date, a date with a time, or a time of day",
  line: "a line in a file, counted from 1",
  listField: "the label of another field, which holds a list",
  max: "the upper limit",
  message: "a whole message",
  min: "the lower limit",
  near: "the key or the option that was probably meant",
  options: 'names of options, joined with "or"',
  other: "the label of another field",
  others: "the labels of one or more other fields",
  place: "the names of the groups and rows that a field is in",
  position: "the number of the row, counted from 1",
  positions: 'numbers of items, joined with "and"',
  prefix: "the start of a text",
  row: "the name of a row",
  schemes: 'kinds of address, joined with "or"',
  size: "a number",
  step: "the number of which the value must be a multiple",
  suffix: "the end of a text",
  text: "a piece of text",
  types: 'media types, joined with "or"',
  unit: "KiB, MiB or GiB",
  version: "the number of a version",
};

const KINDS: Record<string, string> = { bytes: "a size with its unit", duration: "a duration with its units" };

function exampleOf(sample: Param | undefined): string {
  const { kind } = Object(sample);
  if (kind) return KINDS[kind] ? `, ${KINDS[kind]}` : "";
  return sample === undefined || Array.isArray(sample) ? "" : `, such as ${showParam(sample)}`;
}

/** A line for each variable that the English message uses. */
export const variableComments = (id: string): string[] =>
  [...variablesOf(builtIn.get(id))].map(
    (name) =>
      `$${name}: ${MEANINGS[name]}${exampleOf(
        samplesOf(id)
          ?.map(valuesOf)
          .find((values) => name in values)?.[name],
      )}.`,
  );
