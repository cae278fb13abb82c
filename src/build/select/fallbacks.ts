import { kebabCase } from "../../wording/labels";
import { builtIn } from "../catalog/language";
import { isEverydayLabel, labelParts } from "../catalog/syntax";
import { isOptionName } from "../catalog/variables";
import {
  type CompiledLanguage,
  type CompiledMessage,
  patternsOf,
  quotes,
  type Table,
  withOnly,
} from "../generate/language";
import type { CompiledPattern } from "../generate/pattern";
import { STANDING_IN } from "./messages";

// A page gets of a fallback language only what its reader could come to see.

const CAN_THROW = ["NUMBER", "DATETIME", "appFunction"];

const canFail = ({ variables, imports }: CompiledPattern, isGiven: (name: string) => boolean) =>
  ![...variables].every(isGiven) || CAN_THROW.some((name) => imports.has(name));

/** Whether the app's message `id` in `own` gives a sentence whenever `later` would. */
function covers(own: Table, id: string, later: CompiledMessage, given = /^$/): boolean {
  const first = own.get(id);
  if (!first || (later.has("") && !first.has(""))) return false;
  const isGiven = (name: string) => given.test(name) || [...later.values()].every((each) => each.alwaysRead.has(name));
  const quote = own.get("format-quote")?.get("");
  const quoteCanFail = quote && canFail(quote, (name) => name === "text");
  return ![...first.values()].some((each) => canFail(each, isGiven) || (quoteCanFail && quotes(each)));
}

const isLabel = (id: string) => !builtIn.has(id) && !!labelParts(id);

/** Labels that end in the same word can be asked for the same field. */
const familyOf = (id: string) => kebabCase(id).split("-").pop();

/** The families of labels in which `later` has something to add. Attributes pass between a family's labels. */
function neededFamilies(later: Table, first: Table): Set<string | undefined> {
  const extra = new Set([...first.keys()].filter((id) => isLabel(id) && !later.has(id)).map(familyOf));
  const adds = (id: string, label: CompiledMessage) =>
    !covers(first, id, label) ||
    first.get(id)!.has("") !== label.has("") ||
    [...label.keys()].some(
      (name) => name && name !== "gender" && (!first.get(id)!.has(name) || extra.has(familyOf(id))),
    );
  return new Set([...later].flatMap(([id, label]) => (isLabel(id) && adds(id, label) ? [familyOf(id)] : [])));
}

function unshadowed(later: CompiledLanguage, earlier: readonly CompiledLanguage[]): CompiledLanguage {
  const families = earlier.map(({ own }) => neededFamilies(later.own, own));
  function isNeeded(id: string): boolean {
    if (isEverydayLabel(id)) return false;
    if (isLabel(id)) return families.every((needed) => needed.has(familyOf(id)));
    const messages = [later.own.get(id) ?? [], later.shipped.get(id) ?? []].flat();
    const isGiven = isOptionName(id) ? /^$/ : /^(label(-.+)?|key)$/;
    return !earlier.some(
      ({ shipped, own }) => shipped.has(id) || messages.every((message) => covers(own, id, message, isGiven)),
    );
  }
  const needed = withOnly(later, isNeeded);
  const lacksBuiltIn = needed.shipped.size > 0;
  const patterns = patternsOf(needed);
  const isHelper = (id: string) =>
    (id === "format-quote" && patterns.some(quotes)) ||
    (id === "format-binary-size" && patterns.some(({ variables }) => variables.size)) ||
    (/^(word-|format-quote)/.test(id) && patterns.some(({ variables }) => variables.has("alternatives"))) ||
    (lacksBuiltIn && (STANDING_IN.test(id) || /^(format|word)-/.test(id)));
  return withOnly(later, (id) => isNeeded(id) || isHelper(id));
}

/** Each language of a chain without what those before it always answer. The one at `spoken` stays whole. */
export const settleFallbacks = (chain: readonly CompiledLanguage[], spoken: number) =>
  chain.map((language, index) => (index <= spoken ? language : unshadowed(language, chain.slice(0, index))));
