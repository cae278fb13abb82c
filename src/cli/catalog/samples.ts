import type { Code, IssueParams } from "../../errors/codes";
import { getOwn } from "../../errors/own";
import type { Params } from "../../errors/param";
import { LONGEST_LIST } from "../../fluent/variants";

const field = (value: string) => ({ kind: "field", value }) as const;
const bytes = (value: number) => ({ kind: "bytes", value }) as const;
const duration = (minutes: number) => ({ kind: "duration", value: minutes * 60_000 }) as const;
const withBytes = <Limits>(limits: Limits) => [limits, { ...limits, unit: "bytes" }] as const;

export const SAMPLE_DATE = { kind: "date", value: "2030-03-01" } as const;

// A key without a label is shown as it is, so these need no translation.
const [a, b] = [field("‹A›"), field("‹B›")];
const manyNumbers = Array.from({ length: LONGEST_LIST + 1 }, (_, index) => index + 1);
const none = [{}] as const;
const narrowed = [{}, { ascii: true }] as const;
const regex = [{ regex: "^a" }, { regex: "^a", flags: "i" }] as const;
const choices = [{ options: ["S", "M", "L"] }, { options: ["S"] }, { options: manyNumbers }] as const;
const moments = [
  { limit: SAMPLE_DATE },
  { limit: { kind: "instant", value: "2030-03-01T14:30:00.000Z" } },
  { limit: "14:30" },
] as const;
const compared = [
  { other: a, type: "number" },
  { other: a, type: "date" },
] as const;
const condition = [{ other: a, value: "x" }] as const;
const others = [{ others: [a] }, { others: [a, b] }] as const;

/** Params for every code, between them in every shape that the code gives. */
export const SAMPLES: { readonly [Of in Code]: readonly [IssueParams[Of], ...IssueParams[Of][]] } = {
  invalid: none,
  required: none,
  type: [
    { expected: "string" },
    { expected: "boolean" },
    { expected: "file" },
    { expected: ["string", "number"] },
    { expected: ["number"], options: ["S", "M"] },
  ],
  "one-of": choices,
  "unknown-key": none,
  repeated: none,
  "too-many-errors": [{ max: 1000 }],
  "too-deep": [{ max: 256 }],

  "min-length": withBytes({ min: 3 }),
  "max-length": withBytes({ max: 20 }),
  length: withBytes({ length: 5 }),
  "length-between": withBytes({ min: 3, max: 20 }),

  pattern: regex,
  "not-pattern": regex,
  "starts-with": [{ prefix: "AB" }],
  "not-starts-with": [{ prefix: "AB" }],
  "ends-with": [{ suffix: "YZ" }],
  "not-ends-with": [{ suffix: "YZ" }],
  contains: [{ text: "@" }],
  "not-contains": [{ text: "@" }],
  "forbidden-characters": [{ characters: ["/"] }, { characters: ["/", "<", ">"] }],
  "no-control-characters": none,
  alpha: narrowed,
  alphanumeric: narrowed,
  "alpha-dash": narrowed,
  ascii: none,
  lowercase: none,
  uppercase: none,
  numeric: none,
  digits: [{ count: 6 }],
  "digits-between": [{ min: 4, max: 6 }],

  "password-lowercase": none,
  "password-uppercase": none,
  "password-digit": none,
  "password-symbol": none,

  email: [...narrowed, { standard: "rfc5321" }],
  url: [{}, { schemes: ["ftp", "sftp"] }],
  uri: none,
  hostname: none,
  ip: none,
  ipv4: none,
  ipv6: none,
  uuid: [{}, { version: 4 }],
  ulid: none,
  "mac-address": none,
  "hex-color": none,
  base64: none,
  json: none,
  "time-zone": none,
  "credit-card": none,
  iban: none,
  phone: [{}, { region: "DE" }],

  min: [{ min: 18 }, { min: 1.5 }],
  max: [{ max: 1_000_000 }, { max: 1.5 }],
  "exclusive-min": [{ min: 18 }, { min: 1.5 }],
  "exclusive-max": [{ max: 100 }, { max: 1.5 }],
  between: [
    { min: 1, max: 10 },
    { min: 0.5, max: 1.5 },
  ],
  positive: none,
  negative: none,
  integer: none,
  "multiple-of": [{ step: 5 }, { step: 0.25 }],
  "decimal-places": [{ max: 2 }],

  "iso-date": none,
  "iso-time": none,
  "iso-date-time": none,
  "iso-duration": none,
  before: moments,
  after: moments,
  "on-or-before": moments,
  "on-or-after": moments,
  "same-date": [{ limit: SAMPLE_DATE }],
  "min-duration": [{ min: duration(90) }, { min: duration(1), exclusive: true }],
  "max-duration": [{ max: duration(90) }, { max: duration(1), exclusive: true }],

  equals: [{ expected: "AB" }, { expected: 42 }],
  "not-one-of": choices,
  accepted: none,
  declined: none,

  "min-items": [{ min: 2 }],
  "max-items": [{ max: 10 }],
  "item-count": [{ count: 3 }],
  includes: [{ item: "AB" }],
  unique: [{ positions: [1, 3] }, { positions: [1, 3, 4] }, { positions: manyNumbers }],
  "min-properties": [{ min: 2 }],
  "max-properties": [{ max: 10 }],
  "has-key": [{ key: "AB" }],

  "max-file-size": [{ max: bytes(5_000_000) }],
  "min-file-size": [{ min: bytes(1000) }],
  "file-type": [
    { types: ["image/*", "text/csv"] },
    { types: ["application/pdf", "image/png"], formats: ["PDF", "PNG"] },
  ],

  same: [{ other: a }],
  different: [{ other: a }],
  "greater-than": compared,
  "greater-or-equal": compared,
  "less-than": compared,
  "less-or-equal": compared,
  "in-field": [{ listField: a }],
  "required-if": condition,
  "required-unless": condition,
  "required-with": others,
  "required-with-all": others,
  "required-without": others,
  "required-without-all": others,
  prohibited: none,
  "prohibited-if": condition,
  "prohibited-unless": condition,
  "accepted-if": condition,
  "declined-if": condition,

  "number-format": [{ example: "1234.5" }],
  "date-format": [{ example: "2030-12-31" }],
  "inexact-number": none,
  "unusable-name": none,
  malformed: [{ format: "JSON" }, { format: "JSON", line: 3, column: 14 }, { format: "JSON", line: 3 }],
  undecodable: [{ charset: "UTF-8" }],
  "too-complex": none,
  "too-large": [{ max: bytes(1_000_000) }],
  incomplete: none,
  "unsupported-media-type": [{ types: ["application/json", "application/xml"] }],
  "problem-title": [{ status: 422 }, { status: 400 }, { status: 413 }, { status: 415 }],
};

/** The samples of a built-in code, and nothing for any other id. */
export const samplesOf = (id: string) => getOwn(SAMPLES as unknown as Record<string, readonly Params[]>, id);

/** The params that hold a limit, which a reader cannot do without. */
export const isLimit = (name: string) => /^(min|max|length|count|step|limit)$/.test(name);
