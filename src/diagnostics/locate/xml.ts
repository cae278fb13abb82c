import { limitNesting } from "../../input/documents/containers";
import { TEXT_KEY } from "../../input/documents/elements";
import type { Located, LocatedEntry, Span } from "../../input/documents/located";
import type { XmlParser } from "../../input/formats/xml";
import { trimmed } from "../spans";

interface OpenElement {
  readonly start: number;
  readonly entries: LocatedEntry[];
  /** The stretches between its tags and its children's that have text. */
  readonly texts: Span[];
  /** Whether the stretch since the last tag has text, and not only space and comments. */
  hasText: boolean;
}

/** The parser tells where each tag and attribute ends. Neither can have a `<` or its own quote inside. */
export function locateXml(text: string, { create, isData }: XmlParser): Located | undefined {
  const parser = create();
  const open: OpenElement[] = [{ start: 0, entries: [], texts: [], hasText: false }];
  const attributeEnds = new Map<string, number>();
  let lastTagEnd = 0;

  /** Gives the start of the tag that was just read. */
  function passTag(): number {
    const start = text.lastIndexOf("<", parser.position - 1);
    const element = open.at(-1)!;
    if (element.hasText) element.texts.push(trimmed(text, { start: lastTagEnd, end: start }));
    element.hasText = false;
    lastTagEnd = parser.position;
    return start;
  }

  function locateAttribute(name: string, key: string): LocatedEntry {
    const closing = attributeEnds.get(name)! - 1;
    const opening = text.lastIndexOf(text[closing]!, closing - 1);
    const start = text.lastIndexOf(name, opening - name.length);
    return { start, end: start + name.length, key, value: { start: opening + 1, end: closing } };
  }

  function noteText(content: string): void {
    open.at(-1)!.hasText ||= !!content.trim();
  }

  parser.on("text", noteText);
  parser.on("cdata", noteText);
  parser.on("attribute", ({ name }) => void attributeEnds.set(name, parser.position));
  parser.on("opentag", ({ attributes }) => {
    limitNesting(open.length - 2);
    const data = Object.values(attributes).filter(isData);
    const entries = data.map(({ name, local }) => locateAttribute(name, local));
    open.push({ start: passTag(), entries, texts: [], hasText: false });
  });
  parser.on("closetag", ({ name, local }) => {
    passTag();
    const { start, entries, texts } = open.pop()!;
    const content = texts[0] && { start: texts[0].start, end: texts.at(-1)!.end };
    const whole = { start, end: parser.position };
    if (content && entries.length) entries.push({ ...content, key: TEXT_KEY, value: content });
    const value = entries.length ? { ...whole, entries } : (content ?? whole);
    open.at(-1)!.entries.push({ start: start + 1, end: start + 1 + name.length, key: local, value });
  });
  parser.write(text).close();
  return open[0]!.entries[0]?.value;
}
