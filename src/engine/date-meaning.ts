// A Date at midnight in UTC may stand for that day, or for 16:00 in Los Angeles. Only whoever read it knows.

export type DateMeaning = "day" | "instant";

const meanings = /* @__PURE__ */ new WeakMap<object, DateMeaning>();

/** Tells the rules on dates whether the text that `date` was read from had a time. */
export function withMeaning(date: Date, meaning: DateMeaning | undefined): Date {
  if (meaning) meanings.set(date, meaning);
  return date;
}

export const meaningOf = (date: object): DateMeaning | undefined => meanings.get(date);

/** A copy that means the same. */
export const copyDate = (date: Date): Date => withMeaning(new Date(date), meaningOf(date));
