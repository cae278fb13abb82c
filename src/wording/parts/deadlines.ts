import type { Param } from "../../errors/param";
import type { Part } from "../draft";
import { standingIn } from "../steps/stand-in";
import { dateFormat, zoneOf } from "../values/dates";
import { ofKind } from "../values/kinds";

const MINUTE = 60_000;
/** The years 70 to 9000 or so, which every calendar date can spell. */
const [EARLIEST, LATEST] = [-6e13, 2.2e14];

/** The calendar date that begins at this instant, if one does. */
function dayStartingAt(time: number, timeZone: string): Param | undefined {
  const format = dateFormat("en", { year: "numeric", month: "2-digit", day: "2-digit", timeZone });
  if (format.format(time) === format.format(time - 1)) return;
  const [month, day, year] = format.format(time).split("/");
  return { kind: "date", value: `${year!.padStart(4, "0")}-${month}-${day}` };
}

/** The calendar date whose last minute this instant is in, if it is in one. */
function dayEndingAt(time: number, timeZone: string): Param | undefined {
  const next = dayStartingAt((Math.floor(time / MINUTE) + 1) * MINUTE, timeZone);
  const start = ofKind(next, "date");
  return start && { kind: "date", value: new Date(Date.parse(start) - 1).toISOString().slice(0, 10) };
}

/**
 * For `before`, `after` and their kin. A limit is shown to the minute, rounded so that the sentence is true of every
 * whole minute, and as a day alone where that says the same: before March 1 begins, or until it ends.
 */
export const deadlines: Part = {
  sentence(code, draft, voice) {
    if (!/^(on-or-)?(before|after)$/.test(code)) return;
    const time = Date.parse(ofKind(draft.facts.limit, "instant") ?? "");
    if (!(time > EARLIEST && time < LATEST)) return;
    const timeZone = zoneOf(draft);
    const isStart = code === "before" || code === "on-or-after";
    const minute = (isStart ? Math.ceil : Math.floor)(time / MINUTE) * MINUTE;
    // The app's own message was written for an instant.
    const day = voice.isOwn(code) ? undefined : (isStart ? dayStartingAt : dayEndingAt)(minute, timeZone);
    return standingIn(draft, voice, [
      [code, { limit: day ?? { kind: "instant", value: new Date(minute).toISOString() } }],
    ]);
  },
};
