import { deflateSync, gzipSync } from "node:zlib";
import { asJson, asMultipart, bytes, FORM_TYPE, JSON_TYPE } from "./client.js";

const MIB = 2 ** 20;
const zoe = { name: "Zoë" };
const json = (body, type = JSON_TYPE) => ({ type, body });
const form = (body, type = FORM_TYPE) => ({ type, body });
const coded = (coding, body) => ({ ...json(body), headers: { "content-encoding": coding } });
const at = (path, request) => ({ ...request, path });
const upload = (content, name = "Ada") =>
  at(
    "/upload",
    asMultipart([
      ['name="name"', name],
      ['name="file"; filename="C:\\x\\a%22.png"\r\nContent-Type: image/png', content],
    ]),
  );
const transferred = (encoding, content) =>
  asMultipart([[`name="name"\r\nContent-Transfer-Encoding: ${encoding}`, content]]);
const album = (...parts) =>
  at("/album", asMultipart(parts.map(([head, content]) => [`${head}\r\nContent-Type: ${JSON_TYPE}`, content])));
const uploaded = (size, start, name = "Ada") => ({ name, file: ['a".png', "image/png", size], start });

const gives = (reply) => ({ status: 200, reply });
const body = (value) => gives({ body: value });
const refused = (status, ...errors) => ({ status, errors });
/** The row holds only where saywhy gets this kind of body before the framework's parser does. */
const unparsed = (kind, outcome) => ({ ...outcome, unless: kind });

/** What is sent, and what every framework answers. */
export const table = [
  ["JSON", asJson({ name: " Zoë ", age: 30 }), body({ ...zoe, age: 30 })],
  [
    "invalid JSON values",
    asJson({ name: "x", age: "30", y: 1 }),
    refused(422, "body name min-length", "body age type", "body y unknown-key"),
  ],
  ["malformed JSON", json('{"name": '), refused(400, "body malformed")],
  ["a +json type", json(JSON.stringify(zoe), "application/vnd.api+json"), body(zoe)],
  ["a type in capitals, with a charset", json(JSON.stringify(zoe), 'Application/JSON; Charset="UTF-8"'), body(zoe)],
  ["a byte-order mark", json(`\ufeff${JSON.stringify(zoe)}`), body(zoe)],
  [
    "UTF-16",
    json(Buffer.from(JSON.stringify(zoe), "utf16le"), `${JSON_TYPE}; charset=utf-16le`),
    unparsed("json", body(zoe)),
  ],
  ["an unknown charset", json("{}", `${JSON_TYPE}; charset=runes`), unparsed("json", refused(400, "body undecodable"))],
  ["bad bytes in JSON", json(bytes('{"name":"Zo\xeb!"}')), unparsed("json", refused(400, "body undecodable"))],
  ["a date in JSON", at("/exact", asJson({ at: "1970-01-01T00:00:01Z" })), gives({ at: 1000 })],
  [
    "a large integer",
    at("/exact", json('{"id":9007199254740993}')),
    unparsed("json", gives({ id: "9007199254740993" })),
  ],
  ["chunks that split a character", json([bytes('{"name":"Zo\xc3'), bytes('\xab"}')]), body(zoe)],

  ["no body", {}, refused(422, "body required")],
  ["an empty JSON body", json(""), refused(422, "body required")],
  ["no body where it is optional", at("/optional", {}), gives({})],
  ["an empty JSON body where it is optional", at("/optional", json("")), unparsed("json", gives({}))],
  ["GET with a body schema", { method: "GET" }, refused(422, "body required")],
  ["a form of unticked boxes", at("/boxes", form("")), body({ news: false })],

  ["a form", form("name=Zo%C3%AB+B&age=30"), body({ name: "Zoë B", age: 30 })],
  ["an invalid form", form("age=x"), refused(422, "body name required", "body age type")],
  [
    "a form in windows-1252",
    form("name=Zo%EB%80", `${FORM_TYPE}; charset=windows-1252`),
    unparsed("form", body({ name: "Zoë€" })),
  ],
  ["a lone % in a form", form("name=100%zz%"), body({ name: "100%zz%" })],
  ["a form that names its charset", form("name=Zo%EB&_charset_=windows-1252"), unparsed("form", body(zoe))],
  ["a form that names UTF-8", form("_charset_=UTF-8&name=Zo%C3%AB"), body(zoe)],
  ["a time without an offset", at("/zoned", form("at=2030-01-01T09:00")), body({ at: "2030-01-01T00:00:00.000Z" })],
  ["bad bytes in a form", form("name=Zo%EB"), unparsed("form", refused(400, "body undecodable"))],
  ["too many fields", form("a=1&".repeat(10_001)), unparsed("form", refused(400, "body too-complex"))],

  ["a file", upload("\xff\r\n\0--edge", "Zo\xc3\xab"), gives(uploaded(10, [255, 13, 10, 0], "Zoë"))],
  ["a file over 1 MiB", upload("a".repeat(2 * MIB)), gives(uploaded(2 * MIB, [97, 97, 97, 97]))],
  [
    "a file input left empty",
    at(
      "/upload",
      asMultipart([
        ['name="name"', "Ada"],
        ['name="file"; filename=""', ""],
      ]),
    ),
    refused(422, "body file required"),
  ],
  ["bad bytes in a multipart field", upload("a", "Zo\xeb"), refused(400, "body undecodable")],
  [
    "multipart that names its charset",
    asMultipart([
      ['name="name"', "Zo\xeb"],
      ['name="_charset_"', "windows-1252"],
    ]),
    body(zoe),
  ],
  ["quoted-printable", transferred("Quoted-Printable", "Zo=C3=\r\n=AB =3D \r\nB"), body({ name: "Zoë =\nB" })],
  ["broken quoted-printable", transferred("quoted-printable", "Zo=C"), refused(400, "body malformed")],
  ["base64", transferred("base64", "Wm/D\r\nqw=="), body(zoe)],
  ["broken base64", transferred("base64", "Zo!"), refused(400, "body malformed")],
  ["an unknown transfer encoding", transferred("x-uuencode", "Ada"), refused(400, "body malformed")],
  [
    "JSON in multipart, where the schema wants a group or a list",
    album(
      ['name="owner"; filename="blob"', '{"name":"Ada","age":36}'],
      ['name="guests"', '{"name":"Bea"}'],
      ['name="guests"', '[{"name":"Cem"}]'],
      ['name="note"', "{}"],
      ['name="files"; filename="a.json"', "{}"],
    ),
    gives({
      owner: { name: "Ada", age: 36 },
      guests: [{ name: "Bea" }, { name: "Cem" }],
      note: "{}",
      files: ["a.json"],
    }),
  ],
  [
    "invalid values in such JSON",
    album(['name="owner"', '{"name":"x"}'], ['name="guests[0]"', '{"name":"Bea","age":1}']),
    refused(422, "body owner.name min-length", "body guests.0.age min"),
  ],
  ["such JSON left empty", album(['name="owner"; filename="blob"', ""]), refused(422, "body owner.name required")],
  ["a syntax error in such JSON", album(['name="owner"', '{"name":']), refused(422, "body owner malformed")],
  ["multipart without its end", asMultipart([['name="name"', "Ada"]], ""), refused(400, "body incomplete")],
  ["multipart without a boundary", form("name=Ada", "multipart/form-data"), refused(400, "body malformed")],

  ["a format passed in", at("/lines", json("Ada\nBea", "text/x-lines")), body({ lines: ["Ada", "Bea"] })],
  ["a type not accepted", json("<a/>", "application/xml"), refused(415, "body unsupported-media-type")],
  ["plain text", json("{}", "text/plain"), refused(415, "body unsupported-media-type")],
  ["no type", { body: "{}" }, refused(415, "body unsupported-media-type")],
  ["a type that is none", json("{}", "json"), refused(415, "body unsupported-media-type")],
  [
    "a form where only JSON is accepted",
    at("/json-only", form("name=Ada")),
    refused(415, "body unsupported-media-type"),
  ],

  ["gzip", coded("gzip", gzipSync(JSON.stringify(zoe))), unparsed("json", body(zoe))],
  ["deflate", coded("deflate", deflateSync(JSON.stringify(zoe))), unparsed("json", body(zoe))],
  [
    "gzip that is cut short",
    coded("gzip", gzipSync(JSON.stringify(zoe)).subarray(0, 15)),
    unparsed("JSON as text", refused(400, "body malformed")),
  ],
  [
    "gzip that inflates past the limit",
    coded("gzip", gzipSync(" ".repeat(8 * MIB))),
    unparsed("json", refused(413, "body too-large")),
  ],
  ["an unknown coding", coded("compress", "{}"), unparsed("json", refused(415, "body unsupported-media-type"))],

  ["a body of exactly maxBytes", at("/small", asJson({ name: "123456789" })), body({ name: "123456789" })],
  ["a byte more", at("/small", asJson({ name: "1234567890" })), refused(413, "body too-large")],
  ["JSON over 1 MiB", asJson({ name: "a".repeat(MIB) }), refused(413, "body too-large")],
  ["the same with no length", json(Array(17).fill(" ".repeat(2 ** 16))), refused(413, "body too-large")],
  ["a raised limit", at("/large", asJson({ name: "a".repeat(2 * MIB) })), unparsed("json", gives({}))],
  ["multipart over 16 MiB", upload("a".repeat(16 * MIB)), refused(413, "body too-large")],

  [
    "all parts",
    {
      ...at("/all/acme/7?tag=a&tag=%C3%AB", asJson(zoe)),
      headers: { "x-COUNT": "2", "X-List": "1, 2", "x-other": "y" },
    },
    gives({ body: zoe, query: { page: 1, tag: ["a", "ë"] }, params: { id: 7 }, count: 2, list: [1, 2] }),
  ],
  [
    "errors in all parts",
    at("/all/acme/x?page=0", asJson({})),
    refused(422, "body name required", "query page min", "params id type", "headers X-Count required"),
  ],
  [
    "an unreadable part beside an invalid one",
    at("/all/acme/7?tag=%FF", asJson(zoe)),
    refused(400, "query undecodable", "headers X-Count required"),
  ],

  [
    "a lone % in a query",
    { method: "GET", path: "/search?q=shoes&campaign=50%_off" },
    gives({ query: { q: "shoes", campaign: "50%_off" } }),
  ],
  [
    "commas inside the items of a header",
    { path: "/tags", headers: { "if-none-match": '"a,b", W/"c\\", "d"', link: '</a,b>; title="\\",", </c>' } },
    gives(['"a,b"', 'W/"c\\"', '"d"', '</a,b>; title="\\","', "</c>"]),
  ],

  ["an option of validate", at("/strip", asJson({ ...zoe, extra: 1 })), body(zoe)],
  [
    "a local number, unasked",
    { ...form("name=Ada&age=20,5"), headers: { "accept-language": "de" } },
    refused(422, "body age number-format"),
  ],
  [
    "a local number, asked for",
    { ...at("/local", form("name=Ada&age=1.020,5")), headers: { "accept-language": "de" } },
    body({ name: "Ada", age: 1020.5 }),
  ],
  ["a handler's own check", at("/business", asJson(zoe)), refused(409, "body name taken")],
  ["a handler's other error", at("/broken", asJson(zoe)), { status: 500, reply: { own: "the handler's own" } }],
  ["an exception in a rule", at("/broken-rule", asJson(zoe)), { status: 500, reply: { own: "the rule's own" } }],
  ["one in an async rule", at("/broken-async-rule", asJson(zoe)), { status: 500, reply: { own: "the rule's own" } }],
  ["one in the context", at("/broken-context", asJson(zoe)), { status: 500, reply: { own: "the context's own" } }],
];
