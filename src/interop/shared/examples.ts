import type { Issue } from "../../errors/issue";
import { builtIn } from "./built-in";
import { patternIssue } from "./counterparts";

// Our messages give examples, which another library's stricter or looser format may refuse.

const DAY = "2030-12-31T";
const USUAL = { "iso-date-time": `${DAY}14:30:00Z`, "time-of-day": "14:30" };

const times = () => ["14:30", "14:30:00", ...Array.from({ length: 12 }, (_, more) => `14:30:00.0${"0".repeat(more)}`)];
const instants = () => ["Z", "", "+01:00"].flatMap((zone) => times().map((time) => `${DAY}${time}${zone}`));

/** The issue with an example that `accepts` takes. Where none is found, it is one without an example. */
export function timeFormatIssue(code: keyof typeof USUAL, accepts: (text: string) => boolean): Issue {
  if (accepts(USUAL[code])) return builtIn(code);
  const example = (code === "time-of-day" ? times() : instants()).find(accepts);
  return example ? builtIn(code, {}, { example }) : patternIssue("");
}

/** The same, for a format that is known by the digits after its seconds. */
export function preciseTimeIssue(code: keyof typeof USUAL, digits: number | null | undefined): Issue {
  return timeFormatIssue(
    code,
    (text) => digits == null || (/:\d\d:\d\d\.?(\d*)/.exec(text)?.[1]?.length ?? -1) === digits,
  );
}

/** The test of a regex as it is printed, or of its source alone. */
export function testOf(printed: string): (text: string) => boolean {
  const { regex, flags } = patternIssue(printed).params;
  const compiled = new RegExp(`${regex}`, `${flags ?? ""}`);
  return (text) => compiled.test(text);
}

/** The issue for a URL whose scheme must match `printed`. */
export function schemeIssue(printed: string): Issue {
  if (testOf(printed)("https")) return builtIn("url");
  const [, one, many] = /^\^(?:([\w?]+)|\((?:\?:)?([\w|?]+)\))\$$/.exec(`${patternIssue(printed).params.regex}`) ?? [];
  // `wss?` is two schemes.
  const schemes = (one ?? many)?.split("|").flatMap((name) => [name.replace(/.\?/, ""), name.replace("?", "")]);
  return schemes ? builtIn("url", { schemes: [...new Set(schemes)] }) : patternIssue(printed);
}

/** The issue for a URL that must have one of these schemes. */
export const urlIssue = (schemes: readonly string[] | undefined): Issue =>
  !schemes?.length || schemes.includes("https") ? builtIn("url") : builtIn("url", { schemes });
