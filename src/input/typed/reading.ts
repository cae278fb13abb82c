import { demandTimeZone } from "../../engine/time-zone";

/** The circumstances in which text is read. */
export interface Reading {
  /** As it was given, or "". `Intl` is asked about it only when a text needs that. */
  readonly locale: string;
  readonly timeZone: string | undefined;
  /** The text comes from a form's controls, not from a document or the environment. */
  readonly isForm: boolean;
}

export interface ZoneOption {
  /** The IANA zone of a time that has no offset, and of "today". Without it such a time is an error. */
  readonly timeZone?: string | undefined;
}

export function readingOf(isForm: boolean, timeZone: string | undefined, locale?: string): Reading {
  demandTimeZone(timeZone);
  return { isForm, timeZone, locale: locale ?? "" };
}
