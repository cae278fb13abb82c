import { type SaxesAttributeNS, SaxesParser } from "saxes";
import { getOwn, setOwn } from "../../errors/own";
import { limitNesting } from "../documents/containers";
import { TEXT_KEY } from "../documents/elements";
import { fault } from "../documents/fault";
import type { WritableFormat } from "../documents/format";
import { SCHEMA_INSTANCE, writeXml } from "./xml-writer";

/** Attributes in these namespaces are about the document, and are not its data. */
const MARKUP = ["http://www.w3.org/2000/xmlns/", SCHEMA_INSTANCE];

const isData = ({ uri, name }: SaxesAttributeNS) => !MARKUP.includes(uri) && name !== "xml:space";

// The parser knows the five predefined entities only. It reads no DTD, so nothing can expand or be fetched.
const create = () => new SaxesParser({ xmlns: true });

/** @internal */
export interface XmlParser {
  readonly create: typeof create;
  readonly isData: typeof isData;
}

interface Element {
  fields?: Record<string, unknown>;
  text: string;
  isNil?: boolean;
}

function addField(element: Element, name: string, value: unknown): void {
  const fields = (element.fields ??= {});
  const held = getOwn(fields, name);
  if (Array.isArray(held)) held.push(value);
  else setOwn(fields, name, held === undefined ? value : [held, value]);
}

function contentOf(element: Element): unknown {
  if (!element.fields) return element.isNil && !element.text.trim() ? null : element.text;
  if (element.text.trim()) addField(element, TEXT_KEY, element.text);
  return element.fields;
}

function decode(text: string): unknown {
  const parser = create();
  const open: Element[] = [{ text: "" }];
  const addText = (more: string) => {
    open.at(-1)!.text += more;
  };
  parser.on("error", () => {
    throw fault("malformed", [], { line: parser.line, column: Math.max(parser.column, 1) });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ attributes }) => {
    limitNesting(open.length - 2);
    const element: Element = { text: "" };
    for (const attribute of Object.values(attributes)) {
      const { uri, local, value } = attribute;
      if (uri === SCHEMA_INSTANCE && local === "nil") element.isNil = value === "true" || value === "1";
      else if (isData(attribute)) addField(element, local, value);
    }
    open.push(element);
  });
  parser.on("closetag", ({ local }) => {
    const content = contentOf(open.pop()!);
    addField(open.at(-1)!, local, content);
  });
  parser.write(text).close();
  return Object.values(open[0]!.fields!)[0];
}

function declaredCharset(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const charset = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return charset && /^utf-?16/i.test(charset) ? undefined : charset;
}

/** XML: the root element's attributes and children, by their local names. It needs the package `saxes`. */
const xml: WritableFormat<string> = {
  name: "XML",
  mediaTypes: ["application/xml", "text/xml"],
  extensions: [".xml"],
  binary: false,
  untyped: true,
  "~parser": { create, isData } satisfies XmlParser,
  declaredCharset,
  decode,
  encode: writeXml,
};

export default xml;
