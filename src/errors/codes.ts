import type { Issue } from "./issue";
import type { KindedParam, Param } from "./param";

type Kind<Name> = Extract<KindedParam, { kind: Name }>;
type None = Record<never, never>;
type Numeric = number | Kind<"bigint">;
/** A string is a time of day. */
type Moment = Kind<"date" | "instant"> | string;
type Field = Kind<"field">;
type Length = { unit?: "code-points" | "utf16" | "bytes" };
type Narrowed = { ascii?: true };
type Today = { orToday?: true };
type Compared = { other: Field; type: "number" | "date" };
type Condition = { other: Field; value: Param };
type Others = { others: readonly Field[] };

/** What a `type` issue can have expected. */
export type ExpectedType =
  "string" | "number" | "bigint" | "boolean" | "date" | "file" | "object" | "array" | "map" | "set" | "instance";

/** The params of each built-in code. Every code is also the id of its Fluent message. */
export interface IssueParams {
  invalid: None;
  required: None;
  /** A union expects a list of types, and gives the values of its literals as `options`. */
  type: { expected: ExpectedType | readonly ExpectedType[]; options?: readonly Param[] };
  "one-of": { options: readonly Param[] };
  "unknown-key": None;
  repeated: None;
  "too-many-errors": { max: number };
  "too-deep": { max: number };

  "min-length": Length & { min: number };
  "max-length": Length & { max: number };
  length: Length & { length: number };
  "length-between": Length & { min: number; max: number };

  pattern: { regex: string; flags?: string };
  "not-pattern": { regex: string; flags?: string };
  "starts-with": { prefix: string };
  "not-starts-with": { prefix: string };
  "ends-with": { suffix: string };
  "not-ends-with": { suffix: string };
  contains: { text: string };
  "not-contains": { text: string };
  "forbidden-characters": { characters: readonly string[] };
  "no-control-characters": None;
  alpha: Narrowed;
  alphanumeric: Narrowed;
  "alpha-dash": Narrowed;
  ascii: None;
  lowercase: None;
  uppercase: None;
  numeric: None;
  digits: { count: number };
  "digits-between": { min: number; max: number };

  "password-lowercase": None;
  "password-uppercase": None;
  "password-digit": None;
  "password-symbol": None;

  email: Narrowed & { standard?: "html" | "rfc5321" };
  /** `schemes` is given when the rule names its own. */
  url: { schemes?: readonly string[] };
  uri: None;
  hostname: None;
  ip: None;
  ipv4: None;
  ipv6: None;
  uuid: { version?: number };
  ulid: None;
  "mac-address": None;
  "hex-color": None;
  base64: None;
  json: None;
  "time-zone": None;
  "credit-card": None;
  iban: None;
  phone: { region?: string };

  min: { min: Numeric };
  max: { max: Numeric };
  "exclusive-min": { min: Numeric };
  "exclusive-max": { max: Numeric };
  between: { min: Numeric; max: Numeric };
  positive: None;
  negative: None;
  integer: None;
  "multiple-of": { step: Numeric };
  "decimal-places": { max: number };

  "iso-date": None;
  "iso-time": None;
  "iso-date-time": None;
  "iso-duration": None;
  "time-of-day": None;
  "must-be-past": Today;
  "must-be-future": Today;
  before: { limit: Moment };
  after: { limit: Moment };
  "on-or-before": { limit: Moment };
  "on-or-after": { limit: Moment };
  "same-date": { limit: Kind<"date"> };
  "min-duration": { min: Kind<"duration">; exclusive?: true };
  "max-duration": { max: Kind<"duration">; exclusive?: true };

  equals: { expected: Param };
  "not-one-of": { options: readonly Param[] };
  accepted: None;
  declined: None;

  "min-items": { min: number };
  "max-items": { max: number };
  "item-count": { count: number };
  includes: { item: Param };
  /** One issue for each group of equal items. Positions count from 1. */
  unique: { positions: readonly number[] };
  /** On a later row. `first` is the earlier one, counted from 1. */
  "unique-row": { first: number };
  "min-properties": { min: number };
  "max-properties": { max: number };
  "has-key": { key: string };

  "max-file-size": { max: Kind<"bytes"> };
  "min-file-size": { min: Kind<"bytes"> };
  /** `formats` names the types as people do ("PDF"), and is given when each has such a name. */
  "file-type": { types: readonly string[]; formats?: readonly string[] };

  same: { other: Field };
  different: { other: Field };
  "greater-than": Compared;
  "greater-or-equal": Compared;
  "less-than": Compared;
  "less-or-equal": Compared;
  "in-field": { listField: Field };
  "required-if": Condition;
  "required-unless": Condition;
  "required-with": Others;
  "required-with-all": Others;
  "required-without": Others;
  "required-without-all": Others;
  prohibited: None;
  "prohibited-if": Condition;
  "prohibited-unless": Condition;
  /** From other validators: fields that exclude each other. */
  "prohibited-with": Others;
  "accepted-if": Condition;
  "declined-if": Condition;

  /** `example` is written the way the form reads it. */
  "number-format": { example: string };
  "date-format": { example: string };
  "inexact-number": None;
  "unusable-name": None;
  malformed: { format: string; line?: number; column?: number };
  undecodable: { charset: string };
  "too-complex": None;
  "too-large": { max: Kind<"bytes"> };
  incomplete: None;
  "unsupported-media-type": { types: readonly string[] };
  /** Not an error: the title of a problem reply. */
  "problem-title": { status: number };
}

export type Code = keyof IssueParams;

/** An issue of a built-in code, with its params typed. */
export type IssueOf<Of extends Code> = Issue & { readonly code: Of; readonly params: IssueParams[Of] };

/**
 * Tells an issue's code, and with it the types of its params.
 *
 * @example if (hasCode(issue, "min-length")) issue.params.min; // number
 */
export const hasCode = <Of extends Code>(issue: Issue, code: Of): issue is IssueOf<Of> => issue.code === code;
