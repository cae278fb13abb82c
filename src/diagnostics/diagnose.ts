import type { AnySchema } from "../engine/types";
import type { Issue } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { entries } from "../errors/walk";
import { type DocumentSource, demandDocument } from "../input/documents/document";
import type { Format } from "../input/documents/format";
import { type ExcerptLine, excerptOf } from "./frame/excerpt";
import type { Position } from "./frame/lines";
import { locate, syntaxOf } from "./locate/locate";
import type { Subject } from "./nodes";
import { outlineOf } from "./outline/of-any";
import type { Remark } from "./remark";
import { isAboutWholeFile, remarksOn } from "./remarks";
import { masksOf } from "./secrets/masks";
import { textOf } from "./text";
import { inText, remarkOnEmpty } from "./whole-text";

/** The file that a tree of errors is about. */
export interface DiagnoseOptions {
  /** The text or the bytes that were validated. */
  readonly text: DocumentSource;
  readonly format: Format;
  /** Ours, another library's or a JSON Schema. It tells which keys there are, and which values are secret. */
  readonly schema?: AnySchema | object | boolean | undefined;
  /** As given to `validateText`. */
  readonly charset?: string | undefined;
}

/** An error at its place in a file. It is plain data, and has no secret in it. */
export interface Diagnostic {
  readonly path: Path;
  /** With the fix among its `hints`, where one is known. */
  readonly issue: Issue;
  /** Absent if the format has no positions, or the error is about the file as a whole. */
  readonly start?: Position;
  /** Just after the last character. */
  readonly end?: Position;
  /** The first of two equal keys, the alias that led here, or a comma too many. */
  readonly related?: { readonly start: Position; readonly end: Position };
  /** The lines that `formatDiagnostics` shows. */
  readonly excerpt?: readonly ExcerptLine[];
}

function toDiagnostic({ path, issue, span, related }: Remark, { lines, masks }: Subject): Diagnostic {
  if (!span || !lines) return { path, issue };
  const rangeOf = ({ start, end }: typeof span) => ({ start: lines.positionOf(start), end: lines.positionOf(end) });
  // An empty file has no line to show.
  const excerpt = span.end || lines.spanOf(1).end ? excerptOf(lines, span, masks, related) : [];
  return { path, issue, ...rangeOf(span), ...(related && { related: rangeOf(related) }), excerpt };
}

/**
 * Finds each error of a tree in the file, and the fix where it can. They come in the order of the text.
 *
 * @example diagnose(result.errors, { text, format: yaml, schema: Config })
 */
export function diagnose(errors: ErrorTree | undefined, options: DiagnoseOptions): Diagnostic[] {
  demand(errors === undefined || Array.isArray(errors?.errors), "diagnose needs a tree, such as result.errors");
  demandDocument(options?.text, options?.format);
  const all = errors ? entries(errors) : [];
  // A file that was too much to read is not read again.
  if (!errors || all.every(([path, issue]) => !path.length && isAboutWholeFile(issue))) {
    return all.map(([path, issue]) => ({ path, issue }));
  }
  const { format } = options;
  const { lines, undecodable } = textOf(options.text, format, options.charset);
  const root = lines && locate(lines.text, format);
  const outline = outlineOf(options.schema);
  const isUntyped = !!format.untyped;
  const masks = lines ? masksOf(lines.text, root, outline, isUntyped) : [];
  const subject: Subject = { lines, root, outline, masks, isUntyped };
  const syntax = syntaxOf(format);
  const empty = remarkOnEmpty(all, subject, syntax);
  const remarks = empty
    ? [empty]
    : remarksOn(errors, subject).map((each) => inText(each, subject, syntax, undecodable));
  const offsetOf = ({ span }: Remark) => span?.start ?? Number.MAX_SAFE_INTEGER;
  return remarks.sort((a, b) => offsetOf(a) - offsetOf(b)).map((remark) => toDiagnostic(remark, subject));
}
