import * as ftl from "@fluent/syntax";
import type { Folder } from "../../build/catalog/folder";
import { type Language, localizerOf } from "../../build/catalog/language";
import { nodesOf, patternOf } from "../../build/catalog/syntax";
import { issue } from "../../errors/issue";
import type { Param } from "../../errors/param";
import type { MessageError } from "../../fluent/locale";
import type { Case } from "./cases";

export interface Rendered {
  /** What a reader would see. */
  readonly text: string;
  /** The language has no such message, so the text is another's. */
  readonly isMissing: boolean;
  /** A message could not be formatted, so the text is the next best. */
  readonly failure: { readonly id: string | undefined; readonly problem: string } | undefined;
}

/** Words cases with the real localizer. */
export function renderer({ tag, all }: Language, folder: Folder): (shown: Case) => Rendered {
  let errors: MessageError[] = [];
  const localizer = localizerOf(tag, folder, (error) => errors.push(error));
  const added = new Set<string>();

  /** The path of a field whose label has this attribute. */
  function pathWith({ attribute, value }: NonNullable<Case["label"]>) {
    const key = `saywhy-${attribute}-${value}`;
    // As a string literal, which a pseudo-locale leaves alone.
    if (!added.has(key))
      localizer.add({ [tag.text]: `${folder.prefix}field-${key} = ‹${value}›\n .${attribute} = { "${value}" }` });
    added.add(key);
    return key;
  }

  function textOf({ id, attribute, code, params, hints, medium, path, scope, labelled, label }: Case): string {
    const where = label ? [...path.slice(0, -1), pathWith(label)] : path;
    const translator = localizer.for(tag.text, { scope, labelled, medium });
    if (code) return translator(issue(code, params, { hints }), where);
    if (!attribute) return translator.label(where);
    return nodesOf(patternOf(all.get(id), attribute), ftl.TextElement)
      .map(({ value }) => value)
      .join("");
  }

  return (shown) => {
    errors = [];
    const text = textOf(shown);
    const isMissing = !all.has(shown.id);
    const [error] = isMissing ? [] : errors;
    return {
      text,
      isMissing,
      failure: error && { id: error.id, problem: error.message.replace(/^saywhy: .*?: /, "") },
    };
  };
}

export function showParam(param: Param): string {
  if (Array.isArray(param)) return param.length > 4 ? `${param.length} items` : param.map(showParam).join(",");
  return `${Object(param).value ?? param}`;
}

/** What sets a case apart: `min=3 unit=bytes`. */
export const describeParams = ({ params, hints, label }: Case) =>
  [
    ...Object.entries({ ...params, ...hints }).map(([name, param]) => `${name}=${showParam(param)}`),
    ...(label ? [`${label.attribute}=${label.value}`] : []),
  ].join(" ");

export const noteOn = ({ isMissing, failure }: Rendered) => (isMissing ? "not translated" : failure?.problem);
