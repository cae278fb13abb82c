// Our parsers of forms against the platform's. Where the platform writes U+FFFD, ours refuse.
import fc from "fast-check";
import * as s from "saywhy";
import { describe, expect, test } from "vitest";
import { parseMultipart } from "../../src/http/body/multipart.ts";
import { parseUrlencoded } from "../../src/http/body/urlencoded.ts";
import { parseHeaderValue } from "../../src/http/header-syntax.ts";
import { Unreadable } from "../../src/http/unreadable.ts";
import { bytes } from "./client.js";

/** What was read, or the code of the refusal. Any other exception fails the test. */
function attempt(parse) {
  try {
    return { fields: parse() };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { code: error.errors.errors[0].code };
  }
}

const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((each) => each.join(""));
const anyText = fc.oneof(fc.string({ unit: "binary" }), textOf(...'a"\\;=&%+ é', "%22", "\r\n", "\ufeff", "\0", "--"));

/** One cut, overwrite, insertion or truncation. */
const damage = fc
  .tuple(
    fc.nat(),
    fc.constantFrom(0, 1, 1, 2, 9, Infinity),
    textOf(...'\r\n-";:=%&\\ a\xff\0').map((text) => text.slice(0, 2)),
  )
  .map(([place, count, text]) => (body) => {
    const at = place % (body.length + 1);
    return Buffer.concat([body.subarray(0, at), bytes(text), body.subarray(at + count)]);
  });

describe("urlencoded", () => {
  function expectAsPlatform(body) {
    // URLSearchParams takes text, and drops a leading "?".
    const escaped = body.toString("latin1").replace(/[?\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
    const theirs = [...new URLSearchParams(escaped)];
    const isLossy = theirs.flat().join().split("\ufffd").length > escaped.split(/%EF%BF%BD/i).length;
    expect(attempt(() => parseUrlencoded(body))).toEqual(isLossy ? { code: "undecodable" } : { fields: theirs });
  }
  const fields = fc.array(fc.tuple(anyText, anyText), { maxLength: 4 });

  test("what the platform writes is read back", () => {
    const property = fc.property(fields, (sent) => {
      expect(parseUrlencoded(bytes(`${new URLSearchParams(sent)}`))).toEqual(sent);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("any text is read as the platform reads it", () => {
    const text = textOf(..."%%&=+a4F_? ;", "%41", "%C3%A9", "%25", "%2B", "%EF%BB%BF", "%00", "\xc3\xa9", "%C3");
    fc.assert(fc.property(text.map(bytes), expectAsPlatform), { seed: 1, numRuns: 2000 });
  });

  test("so is a damaged form", () => {
    const property = fc.property(fields, damage, (sent, harm) =>
      expectAsPlatform(harm(bytes(`${new URLSearchParams(sent)}`))),
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("multipart", () => {
  const TYPE = "multipart/form-data; boundary=edge7";

  /** As the platform writes it, but with a boundary that is not random. */
  async function encode(sent) {
    const form = new FormData();
    for (const [name, value] of sent) form.append(name, value);
    const response = new Response(form);
    const boundary = response.headers.get("content-type").split("boundary=")[1];
    return bytes(
      Buffer.from(await response.arrayBuffer())
        .toString("latin1")
        .replaceAll(boundary, "edge7"),
    );
  }

  const comparable = (fields) =>
    Promise.all(
      [...fields].map(async ([name, value]) => [
        name,
        typeof value === "string" ? value : { name: value.name, bytes: new Uint8Array(await value.arrayBuffer()) },
      ]),
    );
  const ours = (body) => attempt(() => parseMultipart(body, parseHeaderValue(TYPE), s.unknown()));
  const theirs = (body) =>
    new Response(body, { headers: { "content-type": TYPE } }).formData().then(comparable, () => {});

  // A name cannot hold "%22", which is how a quote is sent, and a file's name loses its folders.
  const name = textOf(...'a";= é[]\\', "😀", "%", "\r\n").map((text) => `n${text}`);
  const fileName = name.map((text) => text.replaceAll("\\", ""));
  const content = fc.oneof(fc.uint8Array(), textOf("\r\n", "--", "edge", "\r", "a").map(bytes));
  const file = fc.tuple(content, fileName).map(([bytes, name]) => new File([bytes], name));
  const text = anyText.map((each) => `<${each.replace(/\r\n|\r|\n/g, "\r\n").replaceAll("\ufffd", "")}`);
  const fields = fc.array(fc.tuple(name, fc.oneof(text, file)), { minLength: 1, maxLength: 3 });

  test("what the platform writes is read back, as the platform reads it", async () => {
    const property = fc.asyncProperty(fields, async (sent) => {
      const body = await encode(sent);
      const read = await comparable(ours(body).fields);
      expect(read).toEqual(await comparable(sent));
      expect(read).toEqual(await theirs(body));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("a damaged form is refused, or read as the platform reads it", async () => {
    const plain = fc.array(fc.tuple(fc.constantFrom("a", "b"), fc.oneof(text, file)), { minLength: 1, maxLength: 2 });
    const counts = { refused: 0, compared: 0 };
    const property = fc.asyncProperty(plain, damage, async (sent, harm) => {
      const body = harm(await encode(sent));
      const { fields, code } = ours(body);
      if (code) return void counts.refused++;
      const [read, expected] = [await comparable(fields), await theirs(body)];
      expect(JSON.stringify(read)).not.toContain("\ufffd");
      // The platform keeps the folders before a file's name, which RFC 7578 forbids.
      if (!expected || /filename="[^\r]*\\/.test(body.toString("latin1"))) return;
      counts.compared++;
      expect(read, JSON.stringify(body.toString("latin1"))).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(Math.min(counts.refused, counts.compared)).toBeGreaterThan(100);
  });
});
