import type { Param, Params } from "../../errors/param";
import type { Part } from "../draft";
import { type StandIn, standingIn } from "../steps/stand-in";
import { LONGEST_LIST } from "./variants";

// Some values cannot be put in a sentence: nobody asks a reader to enter “true”, or to choose “” or “null”.

export const isFilled = (param: Param) => param !== "" && param !== null;

const isSayable = (param: Param) => param !== null && !Array.isArray(param) && /\S/.test(`${param}`);
const isBoolean = (param: Param | undefined) => typeof param === "boolean";
const answer = (isYes: Param | undefined): StandIn => [isYes ? "accepted" : "declined"];

function oneOf(given: readonly Param[]): StandIn {
  const options = given.filter(isFilled);
  if (!options.length) return ["prohibited"];
  if (options.every(isBoolean))
    return options.length > 1 ? ["type", { expected: "boolean", options: [] }] : answer(options[0]);
  return options.every(isSayable) ? ["one-of", { options }] : ["one-of", {}, "with-options-many"];
}

function notOneOf(options: readonly Param[]): StandIn {
  if (!options.some(isFilled)) return ["required"];
  if (options.length === 1 && isBoolean(options[0])) return answer(!options[0]);
  return options.every(isSayable) ? ["not-one-of"] : ["not-one-of", {}, "with-options-many"];
}

function equals(expected: Param): StandIn {
  if (isBoolean(expected) || !isFilled(expected)) return oneOf([expected]);
  if (!Array.isArray(expected)) return ["equals"];
  if (!expected.length) return ["prohibited"];
  return [expected.length <= LONGEST_LIST && expected.every(isSayable) ? "equals" : "invalid"];
}

/** A sentence each for the characters that can be seen, for spaces, and for the hidden ones. */
function forbidden(all: readonly Param[]): StandIn[] {
  const idOf = (text: Param) =>
    /^\p{Zs}+$/u.test(`${text}`)
      ? "forbidden-spaces"
      : /^[\s\p{Cc}\p{Cf}]+$/u.test(`${text}`)
        ? "no-control-characters"
        : "forbidden-characters";
  return [...new Set(all.map(idOf))].map((id) => [id, { characters: all.filter((text) => idOf(text) === id) }]);
}

/** The messages that word a code with these params: nearly always, just its own. */
export function standInsFor(code: string, { options, expected, characters, text, item, types }: Params): StandIn[] {
  if (code === "one-of" && Array.isArray(options)) return [oneOf(options)];
  if (code === "not-one-of" && Array.isArray(options)) return [notOneOf(options)];
  if (code === "equals" && expected !== undefined) return [equals(expected)];
  if (code === "includes" && item !== undefined && !isSayable(item)) return [["invalid"]];
  if (code === "forbidden-characters" && Array.isArray(characters) && characters.length) return forbidden(characters);
  if (code === "not-contains" && text === " ") return forbidden([text]);
  const media = code === "file-type" && /^(image|audio|video)\/\*$/.exec(`${types}`)?.[1];
  return [media ? [code, {}, `with-types-${media}`] : [code]];
}

/** For the codes above, whose params can be values that no sentence can show. */
export const standIns: Part = {
  sentence(code, draft, voice) {
    // In a file one writes even a blank or a tab, so all options are listed.
    const found = standInsFor(code, draft.facts).map(
      (each): StandIn => (draft.audience.medium === "file" && each[2] === "with-options-many" ? [each[0]] : each),
    );
    return standingIn(draft, voice, found);
  },
};
