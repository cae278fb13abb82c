import { FluentDateTime, FluentNumber, FluentType, type FluentValue } from "@fluent/bundle";
import { numberValue } from "../wording/values/numbers";
import type { Shown, Value } from "../wording/voice";

// Wording's values as Fluent's. Each selects as Fluent's own kind does, and prints as wording has it.

class Printed extends FluentType<Shown> {
  constructor(readonly shown: Shown) {
    super(shown);
  }
  toString() {
    return this.shown.toString();
  }
}

class PrintedDate extends FluentDateTime {
  constructor(readonly shown: Shown) {
    super(shown.time!, { timeZone: shown.timeZone });
  }
  override toString() {
    return this.shown.toString();
  }
}

class PrintedNumber extends FluentNumber {
  constructor(readonly shown: Shown) {
    // Fluent keeps plural rules by these options for ever, and a currency can come from a stranger.
    const { style: _style, currency: _currency, unit: _unit, ...digits } = shown.options ?? {};
    super(Number(shown.amount), digits);
  }
  override toString() {
    return this.shown.toString();
  }
}

export function toFluent(value: Value): FluentValue {
  if (typeof value === "string") return value;
  if (value.time !== undefined) return new PrintedDate(value);
  return value.amount === undefined ? new Printed(value) : new PrintedNumber(value);
}

/** Also for what a file wrote as a literal, or an app's function made. */
export function fromFluent(value: FluentValue, locale: string): Value {
  if (typeof value === "string") return value;
  if (value instanceof Printed || value instanceof PrintedDate || value instanceof PrintedNumber) return value.shown;
  if (value instanceof FluentNumber) return numberValue(value.value, locale, value.opts);
  if (!(value instanceof FluentDateTime)) return `${value.valueOf()}`;
  return { time: value.toNumber(), timeZone: value.opts.timeZone, toString: () => value.toString() };
}
