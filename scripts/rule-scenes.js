// Schemas, each with input that fails it, which between them give every shape of params and hints that a rule can.
// The catalogue has one plain use of each rule; here are the options that change its issue, with everyday values.
import * as s from "saywhy";
import { phone } from "saywhy/phone";
import { CONTROLS } from "./samples/schemas.js";

const text = (input, ...rules) => rules.map((rule) => [s.string(rule), input]);
const upload = (rule, size) => [s.file(rule), new File(["x".repeat(size)], "a.bin", { type: "application/x-a" })];
const list = (rule, input) => [s.array(s.unknown(), rule), input];

const lengths = [undefined, "code-points", "utf16", "bytes"].flatMap((unit) => [
  ...text("a", s.minLength(3, { unit }), s.length(5, { unit }), s.lengthBetween(3, 20, { unit })),
  ...text("a".repeat(21), s.maxLength(20, { unit })),
]);

const amounts = [
  [18, 100, {}],
  [0.5, 1.5, {}],
  [9.9, 500, { currency: "EUR" }],
  [0.5, 31.5, { unit: "kilogram" }],
  [5, 25, { unit: "percent" }],
].flatMap(([low, high, options]) => [
  [s.number(s.min(low, options), s.exclusiveMin(low, options), s.between(low, high, options)), 0],
  [s.number(s.max(high, options), s.exclusiveMax(high, options), s.multipleOf(low, options)), 1000.01],
]);

const limits = [
  ["2030-03-01", "2029-01-01", "2031-01-01"],
  ["2030-03-01T14:30:00Z", "2029-01-01T00:00:00Z", "2031-01-01T00:00:00Z"],
  ["17:00", "09:00", "18:00"],
  ["17:00:00+01:00", "09:00:00Z", "18:00:00Z"],
].flatMap(([limit, early, late]) => [
  ...text(early, s.after(limit), s.onOrAfter(limit)),
  ...text(late, s.before(limit), s.onOrBefore(limit)),
]);

const maybe = s.optional(s.unknown());
const across = (a, input, ...rules) => [s.object({ a: s.optional(a), b: maybe, c: maybe }, ...rules), input];

const demands = [s.string(), ...CONTROLS].flatMap((field) => [
  across(
    field,
    { b: 1, c: 1 },
    s.requiredIf("a", "b", 1),
    s.requiredWith("a", "b"),
    s.requiredWithAll("a", ["b", "c"]),
  ),
  across(field, {}, s.requiredUnless("a", "b", 1), s.requiredWithout("a", "b"), s.requiredWithoutAll("a", ["b", "c"])),
]);

const comparisons = [
  [1, 2],
  ["2030-03-01", "2030-03-02"],
].flatMap(([low, high]) => [
  across(maybe, { a: low, b: high }, s.greaterThan("a", "b"), s.greaterOrEqual("a", "b")),
  across(maybe, { a: high, b: low }, s.lessThan("a", "b"), s.lessOrEqual("a", "b")),
]);

export const scenes = [
  ...lengths,
  ...text("", s.notBlank(), s.minLength(1), s.password()),
  ...[s.isoDate(), s.timeOfDay()].map((format) => [s.string(s.notBlank(), format), ""]),
  ...text("b", s.pattern(/^a/), s.pattern(/^a/i), s.notPattern(/^b/), s.forbiddenCharacters("b")),
  ...[undefined, true].flatMap((ascii) =>
    text("?", s.alpha({ ascii }), s.alphanumeric({ ascii }), s.alphaDash({ ascii }), s.email({ ascii })),
  ),
  ...text("?", s.digits(6), s.digitsBetween(4, 6), s.email({ standard: "html" }), s.email({ standard: "rfc5321" })),
  ...text("?", s.url(), s.url({ schemes: ["https"] }), s.url({ schemes: ["ftp", "sftp"] })),
  ...text("?", s.uuid(), s.uuid({ version: 4 }), phone(), phone({ region: "DE" })),
  ...amounts,
  [s.bigint(s.max(10n ** 18n)), 10n ** 19n],
  ...limits,
  ...[undefined, true].flatMap((flag) => [
    ...text("9999-01-01", s.past({ orToday: flag })),
    ...text("2000-01-01", s.future({ orToday: flag })),
    ...text("PT1M", s.minDuration("PT1H30M", { exclusive: flag })),
    ...text("P1D", s.maxDuration("PT1H30M", { exclusive: flag })),
  ]),
  [s.number(s.equals(42), s.notOneOf([0])), 0],
  [s.boolean(s.equals(true)), false],
  list(s.minItems(2), []),
  list(s.minItems(1), []),
  list(s.maxItems(10), Array(11).fill(0)),
  ...[s.oneOf(["S", "M"]), s.file()].flatMap((item) => [
    [s.array(item, s.minItems(2), s.minItems(1)), []],
    [s.array(item, s.maxItems(3)), Array(4).fill(item.options?.[0] ?? new File([], "a"))],
  ]),
  list(s.itemCount(3), []),
  list(s.unique(), [1, 2, 1]),
  list(s.unique(), [1, 2, 1, 1]),
  list(s.unique({ onRows: true }), [1, 2, 1]),
  upload(s.maxFileSize(2_000_000), 2_000_001),
  upload(s.minFileSize(1000), 0),
  upload(s.minFileSize(1), 0),
  ...[["application/pdf", "image/png"], ["image/*"], ["application/pdf", "image/*"]].map((types) =>
    upload(s.fileType(types), 1),
  ),
  ...comparisons,
  ...demands,
  across(maybe, { b: 1 }, s.requiredIf("a", "b", [1, 2])),
];
