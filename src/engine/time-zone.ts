import { demand } from "../errors/mistake";

/** Asking `Intl` costs more than validating a form, and a zone can come from a stranger, so this many are remembered. */
const ZONES_REMEMBERED = 500;
const known = /* @__PURE__ */ new Set<string>();

/** Stops at a time zone that `Intl` does not know. Whatever reads the option `timeZone` calls it first. */
export function demandTimeZone(timeZone: string | undefined): void {
  if (timeZone === undefined || known.has(timeZone)) return;
  if (known.size >= ZONES_REMEMBERED) known.clear();
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    known.add(timeZone);
  } catch {
    demand(false, 'timeZone needs a zone such as "Europe/Berlin"');
  }
}
