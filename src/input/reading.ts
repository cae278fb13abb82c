import { demand } from "../errors/mistake";
import { zoneFormat } from "./date-text";
import { knownLocale } from "./locale";

export interface Reading {
  /** One that `Intl` knows, or "". */
  readonly locale: string;
  readonly timeZone: string | undefined;
  /** The text comes from a form's controls, not from a document. */
  readonly isForm: boolean;
}

export interface ZoneOption {
  /** The IANA zone of a time that has no offset. Without it such a time is an error. */
  readonly timeZone?: string | undefined;
}

function isZone(timeZone: string): boolean {
  try {
    return !!zoneFormat(timeZone);
  } catch {
    return false;
  }
}

export function readingOf(isForm: boolean, timeZone: string | undefined, locale?: string): Reading {
  demand(timeZone === undefined || isZone(timeZone), 'timeZone needs a zone such as "Europe/Berlin"');
  return { isForm, timeZone, locale: knownLocale(locale) };
}
