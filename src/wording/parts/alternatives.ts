import { getOwn } from "../../errors/own";
import type { IssueDraft, Part } from "../draft";
import { phrase, toValue } from "../steps/variables";
import { quote } from "../values/functions";
import { listValue } from "../values/lists";
import type { Voice } from "../voice";
import { isFilled } from "./stand-ins";
import { LONGEST_LIST } from "./variants";

const WORDS: Record<string, string> = { set: "array", map: "object" };

const wordFor = (type: unknown, draft: IssueDraft, voice: Voice) =>
  phrase(draft, voice, `word-${getOwn(WORDS, `${type}`) ?? type}`) ?? phrase(draft, voice, "word-other")!;

/** `$alternatives`: what `type` expected, as "text, a number or “auto”". It needs the `word-…` messages. */
export const alternatives: Part = {
  value(param, name, draft, voice) {
    if (name !== "alternatives" || param !== undefined) return;
    const { facts, audience } = draft;
    const options = [facts.options ?? []].flat().filter(isFilled);
    const tooMany = options.length > LONGEST_LIST && audience.medium !== "file";
    const words = [facts.expected, tooMany ? "other" : []].flat().map((type) => wordFor(type, draft, voice));
    const quoted = tooMany ? [] : options.map((option) => quote(voice, toValue(option, "options", draft, voice)!));
    return listValue([...new Set(words), ...quoted], "disjunction", voice);
  },
};

/** For built messages: the same for schemas without a union, which expect one type at a time. */
export const oneType: Part = {
  value: (param, name, draft, voice) =>
    name === "alternatives" && param === undefined ? wordFor(draft.facts.expected, draft, voice) : undefined,
};
