import type { Reads } from "../../engine/rule-traits";
import type { State } from "../../engine/state";
import type { AnyRule, AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { hasOwnWords } from "../../rules/own-words";
import { plainText, trimUnseen } from "./characters";
import { dayExample, toIsoText, toTimeOfDay } from "./dates/date-text";
import { hasTime, ISO, readIsoDate } from "./dates/iso";
import type { Reading } from "./reading";
import { refuseAs } from "./refuse";

// A form's text for `string()`. It stays as typed unless a rule says what sort of text it is.

const RFC_3339 = /^.{10}T\d\d:\d\d:[\d.]+(?:Z|[+-]\d\d:\d\d)$/i;

/** A limit such as `past()` fits several sorts of text, so a format rule beside it knows better. */
function tellingRule({ rules }: AnySchema): AnyRule | undefined {
  let found: AnyRule | undefined;
  for (const rule of rules) if (rule.reads && (!found || found.reads === "moment")) found = rule;
  return found;
}

function asDay(text: string, locale: string): string | undefined {
  const iso = toIsoText(text, locale);
  return iso && !hasTime(iso) && readIsoDate(iso, undefined) ? iso : undefined;
}

function asInstant(text: string, { locale, timeZone }: Reading): string | undefined {
  const iso = toIsoText(text, locale);
  if (!iso || !hasTime(iso)) return;
  return RFC_3339.test(iso) ? iso : readIsoDate(iso, timeZone)?.toISOString();
}

/** Rules on dates understand ISO text without an offset too, so that is left as it is. */
function asMoment(text: string, { locale }: Reading): string | undefined {
  const iso = toIsoText(text, locale);
  return iso && (ISO.test(text) || readIsoDate(iso.slice(0, 10), undefined)) ? iso : toTimeOfDay(text, locale);
}

function rewritten(text: string, reads: Reads, reading: Reading): string | undefined {
  switch (reads) {
    case "day":
      return asDay(text, reading.locale);
    case "instant":
      return asInstant(text, reading);
    case "time-of-day":
      return toTimeOfDay(text, reading.locale);
    case "moment":
      return asMoment(text, reading);
    case "token":
      return trimUnseen(text);
    case "digits":
      return plainText(text);
    case "whole-number":
      return text;
    default:
      return unreachable(reads);
  }
}

export function readString(text: string, schema: AnySchema, state: State, reading: Reading): unknown {
  const rule = tellingRule(schema);
  // A browser sends each line break as CR LF, but shows and counts it as LF.
  if (!rule) return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  const read = rewritten(text, rule.reads!, reading);
  if (read !== undefined) return read;
  const { locale } = reading;
  // The rule's standard message shows ISO, which is not how this person writes dates.
  if (rule.reads === "day" && locale && trimUnseen(text) && !hasOwnWords(rule.issue!)) {
    return refuseAs("date-format", schema, state, text, { example: dayExample(locale) });
  }
  return text;
}
