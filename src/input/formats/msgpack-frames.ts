import { limitNesting } from "../documents/containers";
import { fault } from "../documents/fault";

type Content = "text" | "bytes" | "list" | "map";
/** What follows a type byte: a length of `lengthBytes` bytes, then `fixed` bytes, then that much content. */
type Frame = readonly [content: Content, lengthBytes: number, fixed: number];

const fixed = (...sizes: number[]) => sizes.map((size): Frame => ["bytes", 0, size]);
const sized = (content: Content, widths: number[], extra = 0) => widths.map((width): Frame => [content, width, extra]);

/** For the type bytes from 0xc0 to 0xdf. */
const FRAMES = [
  ...fixed(0, 0, 0, 0), // nil, unused, false, true
  ...sized("bytes", [1, 2, 4]),
  ...sized("bytes", [1, 2, 4], 1), // extensions
  ...fixed(4, 8, 1, 2, 4, 8, 1, 2, 4, 8), // floats and integers
  ...fixed(2, 3, 5, 9, 17), // extensions of a fixed size
  ...sized("text", [1, 2, 4]),
  ...sized("list", [2, 4]),
  ...sized("map", [2, 4]),
];

/**
 * Checks that every declared length is really there, and that text is UTF-8. The decoder allocates
 * whatever a list declares, and garbles bad text.
 */
export function checkFrames(bytes: Uint8Array): void {
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  let offset = 0;

  function advance(count: number): number {
    if (offset + count > bytes.length) throw fault("malformed");
    offset += count;
    return offset - count;
  }

  function readHead(): [Content, length: number] {
    const type = bytes[advance(1)]!;
    if (type < 0x80 || type >= 0xe0) return ["bytes", 0];
    if (type < 0xc0) return type >= 0xa0 ? ["text", type & 31] : [type < 0x90 ? "map" : "list", type & 15];
    const [content, lengthBytes, extra] = FRAMES[type - 0xc0]!;
    let length = 0;
    for (let count = 0; count < lengthBytes; count++) length = length * 256 + bytes[advance(1)]!;
    return [content, length + extra];
  }

  function checkValue(depth: number): void {
    const [content, length] = readHead();
    if (content === "list" || content === "map") {
      limitNesting(depth);
      for (let left = content === "map" ? length * 2 : length; left > 0; left--) checkValue(depth + 1);
      return;
    }
    const start = advance(length);
    try {
      if (content === "text") utf8.decode(bytes.subarray(start, offset));
    } catch {
      throw fault("undecodable", [], { charset: "UTF-8" });
    }
  }
  checkValue(0);
}
