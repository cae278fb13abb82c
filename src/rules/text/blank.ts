/** Whether the text shows nothing: it has only white space and invisible characters. */
export const isBlank = (text: string) => !/[^\s\p{White_Space}\p{Default_Ignorable_Code_Point}]/u.test(text);

/** Whether nothing was given for a value: it is absent, null or blank text. */
export const isUnanswered = (value: unknown) => value == null || (typeof value === "string" && isBlank(value));

/** Looks like a space, and comes in with copied text or from a keyboard layout, but is none to a parser. */
export const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/;
