import type { Draft } from "../draft";
import { remember } from "../memo";
import type { NumberOptions, Shown, Voice } from "../voice";

/** A smaller number has one separator at most, and "25.000" typed back could be taken for 25. */
const GROUPED_FROM = 1e6;

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

export const numberFormat = (locale: string, options: NumberOptions) =>
  remember(formats, locale + JSON.stringify(options), () => new Intl.NumberFormat(locale, options));

/** A number that is never rounded. */
export function numberValue(amount: number | bigint, locale: string, given?: NumberOptions): Shown {
  const size = Math.abs(Number(amount));
  const options = {
    useGrouping: size >= GROUPED_FROM,
    maximumFractionDigits: 20,
    ...(size && size < 0.001 && { maximumSignificantDigits: 21 }),
    ...given,
  };
  return { amount, options, toString: () => numberFormat(locale, options).format(amount) };
}

/** A param's number. In a file it is written as the file needs it, whatever the language. */
export const numberFor = (amount: number | bigint, { audience }: Draft, voice: Voice, options?: NumberOptions) =>
  audience.medium === "file"
    ? numberValue(amount, "en", { useGrouping: false })
    : numberValue(amount, voice.locale, options);
