import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { createLocalizer } from "saywhy/fluent";
import toml from "saywhy/formats/toml";
import xml from "saywhy/formats/xml";
import yaml from "saywhy/formats/yaml";
import { json, validateText } from "saywhy/input";

export const formats = { json, yaml, toml, xml };
export const english = createLocalizer().for("en", { medium: "file" });

export const diagnosed = (schema, text, format) =>
  diagnose(validateText(schema, text, format).errors, { text, format, schema });

export const shown = (schema, text, format) => formatDiagnostics(diagnosed(schema, text, format), english);

/** The text of a range, worked out apart from the code under test. */
export function textAt(text, { start, end }) {
  const lines = text.replace(/^\uFEFF/, "").split(/(?<=\r\n|\n|\r(?!\n))/);
  const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("").length + column - 1;
  return lines.join("").slice(offsetOf(start), offsetOf(end));
}

/** Each diagnostic as `line:column «what it points at» message`. */
export const summarized = (found, text) =>
  found.map((each) => {
    const message = english(each.issue, each.path);
    return each.start ? `${each.start.line}:${each.start.column} «${textAt(text, each)}» ${message}` : message;
  });

export const summary = (schema, text, format) => summarized(diagnosed(schema, text, format), text);
