import { getOwn } from "../../../errors/own";
import { type Draft, firstOf, type Part } from "../../draft";
import { kebabCase, lastName } from "../../labels";
import { readLabel } from "../../steps/field";

/** Other keys that mean the same as one that has a label. */
const SYNONYMS: Record<string, string> = {
  "full-name": "name",
  firstname: "first-name",
  "given-name": "first-name",
  lastname: "last-name",
  surname: "last-name",
  "family-name": "last-name",
  "user-name": "username",
  "e-mail": "email",
  "email-address": "email",
  "password-confirmation": "confirm-password",
  "password-confirm": "confirm-password",
  "repeat-password": "confirm-password",
  "phone-number": "phone",
  telephone: "phone",
  "post-code": "postcode",
  "postal-code": "postcode",
  "zip-code": "postcode",
  zip: "postcode",
  "birth-date": "date-of-birth",
  birthdate: "date-of-birth",
  birthday: "date-of-birth",
  billing: "billing-address",
  shipping: "shipping-address",
};

/** The id under which a label for this key may ship. In English a synonym is already the app's own word. */
export function everydayLabelId(key: string, tag: string): string {
  const name = kebabCase(key);
  return `everyday-field-${(!/^en\b/.test(tag) && getOwn(SYNONYMS, name)) || name}`;
}

const shippedLabel = (draft: Draft, id: string | undefined) =>
  firstOf(draft.audience.voices, (voice) =>
    id && voice.tag === draft.audience.tag ? readLabel(draft, voice, id, 0, () => undefined) : undefined,
  );

/** Labels that ship for keys such as `email` and `password`. They come after the app's own, in any language. */
export const everydayLabels: Part = {
  label(draft, path) {
    const key = lastName(path);
    return shippedLabel(draft, key && everydayLabelId(key, draft.audience.tag));
  },
};

/** For built messages: the same for keys that are known ahead, each with its id. */
export const labelsFor = (ids: Readonly<Record<string, string>>): Part => ({
  label: (draft, path) => shippedLabel(draft, getOwn(ids, lastName(path) ?? "")),
});
