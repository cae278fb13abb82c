// One row for each rule: the tests run it and docs/rules.md is written from it.
// A row has the call as a user writes it, what it is on, what it accepts, values that pass and fail,
// and the params of its issue.
import * as s from "saywhy";
import { phone } from "saywhy/phone";
import { scenes } from "./rule-scenes.js";

const field = (value) => ({ kind: "field", value });
const day = (value) => ({ kind: "date", value });
const upload = (size, name = "a.pdf", type = "application/pdf") => new File(["x".repeat(size)], name, { type });
const maybe = () => s.optional(s.unknown());

const SCHEMAS = {
  text: s.string,
  number: s.number,
  any: s.unknown,
  file: s.file,
  list: (rule) => s.array(s.unknown(), rule),
  record: (rule) => s.record(s.string(), s.unknown(), rule),
  object: (rule) => s.object({ a: maybe(), b: maybe(), c: maybe() }, rule),
};

const family = (title, on, rows) => ({
  title,
  rules: rows.map(([make, signature, accepts, good, bad, params = {}, code]) => {
    const name = signature.replace(/\(.*/, "");
    return {
      name,
      signature,
      accepts,
      good,
      bad,
      params,
      schema: (...options) => SCHEMAS[on](make(...options)),
      code: code ?? name.replace(/[A-Z]/g, "-$&").toLowerCase(),
    };
  }),
});

const B = field("b");
const IF = { other: B, value: 1 };
const OTHERS = { others: [B, field("c")] };
const MARCH = { limit: day("2030-03-01") };

// biome-ignore format: a table
export const families = [
  family("Length", "text", [
    [(o) => s.minLength(3, o), "minLength(min)", "at least `min` long", ["abc", "田中太"], ["", "ab", "👨‍👩‍👧👍", "a\r\n"], { min: 3 }],
    [(o) => s.maxLength(3, o), "maxLength(max)", "at most `max` long", ["", "ab👨‍👩‍👧", "abe\u0301", "ab\r\n"], ["abcd"], { max: 3 }],
    [(o) => s.length(2, o), "length(length)", "exactly that long", ["🇩🇪🇫🇷"], ["🇩🇪", "abc"], { length: 2 }],
    [(o) => s.lengthBetween(2, 3, o), "lengthBetween(min, max)", "both limits allowed", ["ab", "abc"], ["a", "abcd"], { min: 2, max: 3 }],
    [(o) => s.notBlank(o), "notBlank()", "something visible; otherwise no later rule of the field runs", [" a"], ["", " \n\u00a0\u200b"], {}, "required"],
  ]),
  family("Text", "text", [
    [(o) => s.pattern(/^a/g, o), "pattern(regex)", "a match anywhere", ["a", "a", "ab"], ["ba"], { regex: "^a" }],
    [(o) => s.notPattern(/a/i, o), "notPattern(regex)", "no match", ["b"], ["A"], { regex: "a", flags: "i" }],
    [(o) => s.startsWith("ID-", o), "startsWith(prefix)", "", ["ID-1"], ["1ID-"], { prefix: "ID-" }],
    [(o) => s.notStartsWith("0", o), "notStartsWith(prefix)", "", ["10"], ["01"], { prefix: "0" }],
    [(o) => s.endsWith("/", o), "endsWith(suffix)", "", ["a/"], ["/a"], { suffix: "/" }],
    [(o) => s.notEndsWith("/", o), "notEndsWith(suffix)", "", ["/a"], ["a/"], { suffix: "/" }],
    [(o) => s.contains("@", o), "contains(text)", "", ["a@b"], ["ab"], { text: "@" }],
    [(o) => s.notContains("@", o), "notContains(text)", "", ["ab"], ["a@b"], { text: "@" }],
    [(o) => s.forbiddenCharacters("<😀", o), "forbiddenCharacters(characters)", "none of a string's or a list's characters", ["a😁"], ["a<", "😀"], { characters: ["<", "😀"] }],
    [(o) => s.noControlCharacters(o), "noControlCharacters()", "no control characters, line breaks or direction overrides", ["a b", "👨‍👩‍👧"], ["a\0", "\n", "\u0085", "\u202e"]],
    [(o) => s.alpha(o), "alpha({ ascii })", "letters of any script, with their marks", ["Zoë", "हिन्दी", "می\u200cروم"], ["", "a b", "a1"]],
    [(o) => s.alphanumeric(o), "alphanumeric({ ascii })", "also digits", ["ü1", "٤٢"], ["", "a-1"]],
    [(o) => s.alphaDash(o), "alphaDash({ ascii })", "also `-` and `_`", ["ü-1_"], ["", "a.b"]],
    [(o) => s.ascii(o), "ascii()", "U+0000 to U+007F", ["a~"], ["é", "😀"]],
    [(o) => s.lowercase(o), "lowercase()", "no capital letter", ["ß 1"], ["aÉ"]],
    [(o) => s.uppercase(o), "uppercase()", "no lowercase letter", ["É 1"], ["Aé"]],
    [(o) => s.numeric(o), "numeric()", "a decimal number such as `-1.5`", ["-1.5", "007"], ["", "1e3", "0x1", "1.", " 1"]],
    [(o) => s.digits(4, o), "digits(count)", "that many of 0 to 9", ["0012"], ["123", "12345", "12a4"], { count: 4 }],
    [(o) => s.digitsBetween(1, 2, o), "digitsBetween(min, max)", "", ["1", "12"], ["", "123", "-1"], { min: 1, max: 2 }],
    [(o) => s.password({ digit: true }, o), "password({ lowercase, uppercase, digit, symbol })", "all four classes, or the one or more set to `true`; each missing class has its own code", ["a1"], ["a"], {}, "password-digit"],
  ]),
  family("Formats", "text", [
    [(o) => s.email(o), "email({ ascii, standard })", 'any script, with the signs that spell its words (`l·l`, joiners) and nothing invisible; a dot in the domain, 64 bytes before the `@` and 254 in all; `standard` is `"html"` or `"rfc5321"`', ["zoë@example.org", "a@bücher.example", "o'neil+x@a-b.example", `${"a".repeat(64)}@b.example`], ["a@b", "a..b@c.example", "a@-b.example", "a b@c.example", "a@1.2.3.4", "a@b.example\n", `${"田".repeat(22)}@b.example`, `a@${"b.".repeat(126)}c`]],
    [(o) => s.url(o), "url({ schemes })", "http and https as browsers read them, with the `//`, no white space, and a host that can exist", ["http://localhost:5000", "HTTPS://bücher.example/ü?a#b"], ["javascript:x", "b:", "http:example.com", "http:///a", " http://a.example", "http://a.example/b c", "http://", "ftp://a.example"]],
    [(o) => s.uri(o), "uri()", "RFC 3986, absolute", ["urn:a:b", "ldap://[2001:db8::7]/c=GB"], ["/a", "a:%zz", "a:ü", "a:b#c#d"]],
    [(o) => s.hostname(o), "hostname()", "RFC 1123; punycode is not decoded", ["a", "1.example"], ["", "a-.example", "a_b", "a."]],
    [(o) => s.ip(o), "ip()", "either version", ["192.0.2.1", "::1"], ["a"]],
    [(o) => s.ipv4(o), "ipv4()", "without leading zeros", ["0.0.0.0"], ["1.2.3", "1.2.3.256", "01.2.3.4", "::1"]],
    [(o) => s.ipv6(o), "ipv6()", "without a zone", ["::ffff:192.0.2.1"], ["1::2::3", "fe80::1%a", "192.0.2.1"]],
    [(o) => s.uuid(o), "uuid({ version })", "any 8-4-4-4-12 hex; `version` also checks the variant", ["00000000-0000-0000-0000-00000000000A"], ["0".repeat(32)]],
    [(o) => s.ulid(o), "ulid()", "", ["01ARZ3NDEKTSV4RRFFQ69G5FAV"], ["81ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3NDEKTSV4RRFFQ69G5FAU"]],
    [(o) => s.macAddress(o), "macAddress()", "with colons, hyphens or dots", ["00:1A:2b:3C:4D:5E", "001A.2B3C.4D5E"], ["00:1A-2B:3C:4D:5E"]],
    [(o) => s.hexColor(o), "hexColor()", "`#` and 3, 4, 6 or 8 digits", ["#abc", "#AABBCCDD"], ["abc", "#abcde"]],
    [(o) => s.base64(o), "base64()", "the standard alphabet, padded", ["", "YQ=="], ["YQ", "Y===", "a-_b"]],
    [(o) => s.json(o), "json()", "", ['{"a":1}', "1"], ["", "{a}"]],
    [(o) => s.timeZone(o), "timeZone()", "an IANA zone that the runtime knows", ["Asia/Kolkata", "UTC"], ["Mars/Olympus", "+01:00", ""]],
    [(o) => s.creditCard(o), "creditCard()", "12 to 19 digits and the checksum; spaces and hyphens allowed", ["4242 4242 4242 4242", "3782-822463-10005"], ["4242 4242 4242 4241", "0".repeat(16), "18"]],
    [(o) => s.iban(o), "iban()", "the country's length and the checksum, also for Iran, Morocco and others outside the registry; spaces allowed", ["DE89 3704 0044 0532 0130 00", "gb82west12345698765432"], ["DE88 3704 0044 0532 0130 00", "DE89 3704"]],
    [(o) => phone(o), "phone({ region })", "from `saywhy/phone`, with libphonenumber-js; `region` also takes national numbers", ["+44 20 7946 0958"], ["020 7946 0958", "+44 1", "call +44 20 7946 0958"]],
  ]),
  family("Numbers and bigints", "number", [
    [(o) => s.min(18, o), "min(min)", "", [18], [17.9], { min: 18 }],
    [(o) => s.max(18, o), "max(max)", "", [18], [18.1], { max: 18 }],
    [(o) => s.exclusiveMin(18, o), "exclusiveMin(min)", "", [18.1], [18], { min: 18 }],
    [(o) => s.exclusiveMax(18, o), "exclusiveMax(max)", "", [17.9], [18], { max: 18 }],
    [(o) => s.between(1, 9, o), "between(min, max)", "", [1, 9], [0, 10], { min: 1, max: 9 }],
    [(o) => s.positive(o), "positive()", "", [0.1], [0]],
    [(o) => s.negative(o), "negative()", "", [-0.1], [0, -0]],
    [(o) => s.integer(o), "integer()", "", [-3], [1.5]],
    [(o) => s.multipleOf(0.01, o), "multipleOf(step)", "exact in decimal; shown here for 0.01", [19.99, 0.07, -5, 1e308], [0.075, 1e-7], { step: 0.01 }],
    [(o) => s.decimalPlaces(2, o), "decimalPlaces(max)", "", [1.25, 1e21], [1.255, 1e-7], { max: 2 }],
  ]),
  family("Time", "text", [
    [(o) => s.isoDate(o), "isoDate()", "RFC 3339", ["2032-02-29", "0000-01-01"], ["2031-02-29", "2031-04-31", "2031-4-1"]],
    [(o) => s.isoTime(o), "isoTime()", "RFC 3339, with an offset", ["23:59:60Z", "00:00:00.5+01:00"], ["14:30:00", "24:00:00Z", "12:59:60Z"]],
    [(o) => s.isoDateTime(o), "isoDateTime()", "RFC 3339, with an offset", ["2030-03-01t10:00:00z"], ["2030-03-01 10:00:00Z", "2030-03-01"]],
    [(o) => s.isoDuration(o), "isoDuration()", "RFC 3339", ["P1W", "P1DT2H3M"], ["P", "PT", "P1H", "PT0.5S"]],
    [(o) => s.timeOfDay(o), "timeOfDay()", "`14:30` or `14:30:15`, as a time input sends it", ["00:00", "23:59:59"], ["24:00", "9:30", "14:30Z", "14:60", "14:30:60", "14:30\n"]],
    [(o) => s.past(o), "past({ orToday })", "a day before today, or an instant before now; `orToday` allows all of today", ["2000-01-01", "2000-01-01T10:00:00Z"], ["9999-01-01", "soon", "10:00"], {}, "must-be-past"],
    [(o) => s.future(o), "future({ orToday })", "", ["9999-01-01"], ["2000-01-01", "2000-01-01T10:00:00Z", ""], {}, "must-be-future"],
    [(o) => s.before("2030-03-01", o), "before(limit)", "", ["2030-02-28"], ["2030-03-01", "soon"], MARCH],
    [(o) => s.after("2030-03-01", o), "after(limit)", "", ["2030-03-02"], ["2030-03-01", "2030-03-01T23:00:00-08:00"], MARCH],
    [(o) => s.onOrBefore("2030-03-01", o), "onOrBefore(limit)", "", ["2030-03-01T23:59:59Z"], ["2030-03-02"], MARCH],
    [(o) => s.onOrAfter(() => "2030-03-01", o), "onOrAfter(limit)", "", ["2030-03-01"], ["2030-02-28", "10:00:00Z"], MARCH],
    [(o) => s.sameDate(new Date("2030-03-01T10:00:00Z"), o), "sameDate(limit)", "the same calendar day", ["2030-03-01T23:00:00Z"], ["2030-03-02"], MARCH],
    [(o) => s.minDuration("PT1H", o), "minDuration(min, { exclusive })", "milliseconds or an ISO duration", ["PT60M"], ["PT59M59.5S", "long"], { min: { kind: "duration", value: 36e5 } }],
    [(o) => s.maxDuration(36e5, o), "maxDuration(max, { exclusive })", "a month is 30 days, a year 365", ["PT1H"], ["P1D"], { max: { kind: "duration", value: 36e5 } }],
  ]),
  family("Any value", "any", [
    [(o) => s.equals("DELETE", o), "equals(expected)", "by JSON value", ["DELETE"], ["delete"], { expected: "DELETE" }],
    [(o) => s.notOneOf(["admin", "root"], o), "notOneOf(options)", "", ["ada"], ["root"], { options: ["admin", "root"] }],
    [(o) => s.accepted(o), "accepted()", '`true`, 1, "1", "true", "yes" or "on"', [true, "on"], [false, "maybe"]],
    [(o) => s.declined(o), "declined()", '`false`, 0, "0", "false", "no" or "off"', [false, 0], [true, ""]],
  ]),
  family("Lists, sets and maps", "list", [
    [(o) => s.minItems(2, o), "minItems(min)", "", [[1, 2]], [[1]], { min: 2 }],
    [(o) => s.maxItems(1, o), "maxItems(max)", "", [[1]], [[1, 2]], { max: 1 }],
    [(o) => s.itemCount(1, o), "itemCount(count)", "", [[1]], [[], [1, 2]], { count: 1 }],
    [(o) => s.includes("owner", o), "includes(item)", "lists and sets, by JSON value; an unusable item never counts", [["a", "owner"]], [["a"]], { item: "owner" }],
    [(o) => s.unique(undefined, o), "unique(by?, { onRows })", "lists and sets, by JSON value or by a key or function; one issue for each group. A key that is absent, null, or blank and already `required` is left out", [[1, "1", [1], { 1: 1 }]], [[1, 2, 1], [{ a: 1, b: [2] }, 0, { b: [2], a: 1 }]], { positions: [1, 3] }],
  ]),
  family("Records and objects", "record", [
    [(o) => s.minProperties(1, o), "minProperties(min)", "", [{ a: 1 }], [{}], { min: 1 }],
    [(o) => s.maxProperties(1, o), "maxProperties(max)", "", [{ a: 1 }], [{ a: 1, b: 2 }], { max: 1 }],
    [(o) => s.hasKey("default", o), "hasKey(key)", "", [{ default: 1 }], [{}], { key: "default" }],
  ]),
  family("Files", "file", [
    [(o) => s.maxFileSize(2000, o), "maxFileSize(max)", "in bytes", [upload(2000)], [upload(2001)], { max: { kind: "bytes", value: 2000 } }],
    [(o) => s.minFileSize(2000, o), "minFileSize(min)", "", [upload(2000)], [upload(1999)], { min: { kind: "bytes", value: 2000 } }],
    [(o) => s.fileType([".pdf", "image/png"], o), "fileType(types)", "as in an input's `accept`; it trusts the sender's name and type", [upload(1, "A.PDF", ""), upload(1, "a", "image/png")], [upload(1, "a.gif", "image/gif")], { types: [".pdf", "image/png"], formats: ["PDF", "PNG"] }],
  ]),
  family("Across fields", "object", [
    [(o) => s.same("a", "b", o), "same(field, other)", "equal, or both absent", [{}, { a: [1], b: [1] }], [{ a: 1, b: 2 }, { b: 1 }], { other: B }],
    [(o) => s.different("a", "b", o), "different(field, other)", "", [{}, { a: 1, b: 2 }], [{ a: 1, b: 1 }], { other: B }],
    [(o) => s.greaterThan("a", "b", o), "greaterThan(field, other)", "when both are there: numbers, bigints, decimal text; durations; Dates and ISO dates, times, months and weeks. A time without an offset compares only with its like or a day. Other pairs fail, unless one has an error already", [{ a: 2n, b: 1 }, { a: 1 }], [{ a: 1, b: 1 }], { other: B, type: "number" }],
    [(o) => s.greaterOrEqual("a", "b", o), "greaterOrEqual(field, other)", "", [{ a: "2030-03-01", b: "2030-03-01" }], [{ a: new Date(0), b: new Date(1) }], { other: B, type: "date" }],
    [(o) => s.lessThan("a", "b", o), "lessThan(field, other)", "", [{ a: "2030-03-01T10:00:00+02:00", b: "2030-03-01T09:00:00Z" }], [{ a: "2030-03-01", b: "2030-03-01" }], { other: B, type: "date" }],
    [(o) => s.lessOrEqual("a", "b", o), "lessOrEqual(field, other)", "", [{ a: 1, b: 1 }], [{ a: 2, b: 1 }], { other: B, type: "number" }],
    [(o) => s.inField("a", "b", o), "inField(field, listField)", "", [{ a: 1, b: [1] }, { b: [] }], [{ a: 1, b: [2] }, { a: 1 }], { listField: B }],
    [(o) => s.requiredIf("a", "b", 1, o), "requiredIf(field, other, value)", "`value` may be a list of values", [{ b: 2 }, { a: false, b: 1 }], [{ b: 1 }, { a: " ", b: 1 }, { a: [], b: 1 }], IF],
    [(o) => s.requiredUnless("a", "b", 1, o), "requiredUnless(field, other, value)", "", [{ b: 1 }, { a: 0 }], [{}, { b: 2 }], IF],
    [(o) => s.requiredWith("a", ["b", "c"], o), "requiredWith(field, others)", "when any is filled in", [{}], [{ c: 1 }], OTHERS],
    [(o) => s.requiredWithAll("a", ["b", "c"], o), "requiredWithAll(field, others)", "when all are", [{ c: 1 }], [{ b: 1, c: 1 }], OTHERS],
    [(o) => s.requiredWithout("a", ["b", "c"], o), "requiredWithout(field, others)", "when any is empty", [{ b: 1, c: 1 }], [{ c: 1 }], OTHERS],
    [(o) => s.requiredWithoutAll("a", ["b", "c"], o), "requiredWithoutAll(field, others)", "when all are", [{ c: 1 }], [{}], OTHERS],
    [(o) => s.prohibited("a", o), "prohibited(field)", "", [{}, { a: "" }], [{ a: 0 }]],
    [(o) => s.prohibitedIf("a", "b", 1, o), "prohibitedIf(field, other, value)", "", [{ a: 1, b: 2 }, { b: 1 }], [{ a: 1, b: 1 }], IF],
    [(o) => s.prohibitedUnless("a", "b", 1, o), "prohibitedUnless(field, other, value)", "", [{ a: 1, b: 1 }], [{ a: 1 }], IF],
    [(o) => s.acceptedIf("a", "b", 1, o), "acceptedIf(field, other, value)", "", [{ a: true, b: 1 }, { a: false }], [{ a: false, b: 1 }, { b: 1 }], IF],
    [(o) => s.declinedIf("a", "b", 1, o), "declinedIf(field, other, value)", "", [{ a: false, b: 1 }], [{ a: true, b: 1 }], IF],
  ]),
];

/** For each code of a rule, every shape of `{ params, hints }` that it gives, found by running the rules. */
export function shapesOfCodes() {
  const plain = families.flatMap(({ rules }) => rules.map(({ schema, bad }) => [schema(), bad[0]]));
  const shapes = {};
  for (const [schema, input] of [...scenes, ...plain]) {
    for (const [, { code, params, hints }] of s.entries(s.validate(schema, input).errors)) {
      const shape = { params, ...(hints && { hints }) };
      shapes[code] ??= [];
      if (!shapes[code].some((known) => JSON.stringify(known) === JSON.stringify(shape))) shapes[code].push(shape);
    }
  }
  return shapes;
}
