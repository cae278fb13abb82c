import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { ITEM_KEY, TEXT_KEY } from "../documents/elements";
import { fault } from "../documents/fault";
import { asText, type Leaf, toPlainData, wellFormed } from "../documents/plain-data";

export const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

const NAME_START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF";
const NAME = /* @__PURE__ */ new RegExp(`^[${NAME_START}][\\u0300-\\u036F${NAME_START}\\d.\\xB7-]*$`);
const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };

function writeLeaf(leaf: Leaf, path: Path): string | null {
  if (leaf === null) return null;
  const text = `${wellFormed(asText(leaf, path), path)}`;
  if (/[^\t\n\r -\ufffd]/.test(text)) throw fault("no-control-characters", path);
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character]!);
}

/** Whether repeating the field's element would read back as something else. */
function needsWrapping(list: readonly unknown[]): boolean {
  if (list.length !== 1) return list.length === 0;
  const [item] = list;
  if (!isRecord(item)) return typeof item !== "string" || !item.trim();
  return Object.keys(item).length === 0;
}

function writeContent(data: unknown, path: Path): string {
  if (Array.isArray(data)) return writeEach(ITEM_KEY, data, path);
  if (!isRecord(data)) return `${data}`;
  const fields = Object.entries(data).map(([name, value]) => {
    const place = [...path, name];
    if (name === TEXT_KEY && typeof value === "string") return value;
    if (!NAME.test(name)) throw fault("unusable-name", place);
    return Array.isArray(value) && !needsWrapping(value)
      ? writeEach(name, value, place)
      : writeElement(name, value, place);
  });
  return fields.join("");
}

const writeEach = (name: string, list: readonly unknown[], path: Path) =>
  list.map((item, index) => writeElement(name, item, [...path, index])).join("");

const writeElement = (name: string, data: unknown, path: Path): string =>
  data === null
    ? `<${name} xmlns:xsi="${SCHEMA_INSTANCE}" xsi:nil="true"/>`
    : `<${name}>${writeContent(data, path)}</${name}>`;

export const writeXml = (value: unknown): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${writeElement("root", toPlainData(value, writeLeaf), [])}\n`;
