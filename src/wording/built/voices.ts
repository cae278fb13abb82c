import { getOwn } from "../../errors/own";
import { isolateIfMixed, keepNeededMarks } from "../values/isolate";
import type { AppFunctions, Message, Pattern } from "../voice";
import type { BuiltVoice } from "./patterns";

/** Messages by id. One without attributes is just its value. */
type Table = Readonly<Record<string, Message | Pattern>>;

/** A language as `saywhy build` writes it. Files of every release must stay readable. */
export interface BuiltLanguage {
  readonly tag: string;
  /** The locale of its numbers and dates, where that is not the tag. */
  readonly locale?: string;
  readonly rightToLeft?: boolean;
  readonly shipped: Table;
  /** The app's messages. */
  readonly own?: Table;
  /** The shipped messages that read differently because they include one of the app's. */
  readonly reworded?: Table;
  readonly fieldAttributes?: readonly string[];
}

/** With the app's messages, and then without them, for when one fails. */
export function voicesOf(language: BuiltLanguage, locale: string, functions: AppFunctions | undefined): BuiltVoice[] {
  const { tag, rightToLeft, shipped, own } = language;
  const isolate = (text: string) => isolateIfMixed(text, !!rightToLeft);
  return (own ? [language, undefined] : [language]).map((ofApp) => ({
    tag,
    locale,
    message(id) {
      const found = getOwn(ofApp?.own, id) ?? getOwn(ofApp?.reworded, id) ?? getOwn(shipped, id);
      return typeof found === "object" || found === undefined ? found : { "": found };
    },
    isOwn: (id) => getOwn(ofApp?.own, id) !== undefined,
    fieldAttributes: ofApp?.fieldAttributes,
    isolate,
    settle: (text) => keepNeededMarks(text, isolate),
    functions,
  }));
}
