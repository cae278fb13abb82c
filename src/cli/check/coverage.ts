import * as ftl from "@fluent/syntax";
import { type Finding, type Report, reporter } from "../../build/catalog/finding";
import type { Folder } from "../../build/catalog/folder";
import { builtIn, type Language } from "../../build/catalog/language";
import {
  attributeNames,
  type Entry,
  idOf,
  isEverydayLabel,
  labelParts,
  nodesOf,
  referencesOf,
} from "../../build/catalog/syntax";
import { wasInFirstRelease } from "./first-release";
import { isNewId } from "./release";

// Whether a language has the built-in messages, in its own words.

export const MAX_LISTED = 10;

export const includedIn = ({ all }: Language) => new Set(referencesOf([...all.values()]).map(idOf));

/** Reports at an entry in whichever file has it, and otherwise at the top of the language's first file. */
export const reporterOf =
  ({ files }: Language, findings: Finding[]): Report =>
  (where, ...finding) => {
    const file = files.find(({ body }) => body.some((entry) => entry === where));
    reporter(findings, file ?? files[0]!)(file && where, ...finding);
  };

/** An entry that does not parse has its error already. */
export const isBroken = ({ files }: Language, id: string, prefix: string) =>
  files.some(
    ({ body, undecodable }) =>
      undecodable ||
      body.some((entry) => entry instanceof ftl.Junk && /^[\w-]*/.exec(entry.content)![0] === prefix + id),
  );

/** Reports messages such as `url` and attributes such as `url.with-schemes` as missing, many of them as one. */
function reportMissing(names: readonly string[], { tag, own }: Language, report: Report, level: Finding["level"]) {
  const [ids, attributes] = [names.filter((name) => !name.includes(".")), names.filter((name) => name.includes("."))];
  const lacks = ids.length > MAX_LISTED ? [`${ids.length} built-in messages: ${ids.join(", ")}`] : ids;
  for (const what of lacks) report(undefined, "missing-message", `${tag.text} lacks ${what}`, level);
  if (attributes.length > MAX_LISTED) {
    const message = `${tag.text} lacks ${attributes.length} attributes: ${attributes.join(", ")}`;
    report(undefined, "missing-attribute", message, level);
    return;
  }
  for (const [id, name] of attributes.map((each) => each.split("."))) {
    report(own.get(id!), "missing-attribute", `${id} lacks .${name}`, level);
  }
}

/** The attributes, as `url.with-schemes`, that the language's own messages lack beside their models. */
const attributesLacking = ({ own }: Language, models: Language["own"]) =>
  [...own].flatMap(([id, entry]) =>
    attributeNames(models.get(id)).flatMap((name) => (attributeNames(entry).includes(name) ? [] : `${id}.${name}`)),
  );

/** Whether the app speaks a language without having anything for saywhy in it, as far as ids can tell. */
export const isOnlyOfApp = ({ own, isShipped, hasBaseInFolder }: Language) =>
  !isShipped && !hasBaseInFolder && ![...own.keys()].some((id) => builtIn.has(id) || labelParts(id));

/** A language that does not ship must bring every built-in message itself. */
export function checkComplete(language: Language, folder: Folder, report: Report): void {
  const { tag, own, isShipped, hasBaseInFolder } = language;
  const { prefix } = folder;
  const missing = [...builtIn.keys()].filter((id) => !own.has(id) && (folder.isShipped || !isEverydayLabel(id)));
  const released = [...builtIn.keys()].filter((id) => wasInFirstRelease(id));
  // A file that restates most of a shipped language is meant to replace it, though gaps do no harm.
  const isMostlyOwn = released.filter((id) => own.has(id)).length >= released.length / 2;
  if (hasBaseInFolder || (isShipped && !isMostlyOwn)) return;
  if (isOnlyOfApp(language)) {
    const message = `${tag.text} has none of the built-in messages, so its readers get them in another language`;
    if (!isBroken(language, "invalid", prefix)) report(undefined, "missing-message", message, "warning");
    return;
  }
  const names = [...missing.filter((id) => !isBroken(language, id, prefix)), ...attributesLacking(language, builtIn)];
  const [old, added] = [true, false].map((wanted) => names.filter((name) => wasInFirstRelease(name) === wanted));
  reportMissing(old!, language, report, isShipped ? "warning" : "error");
  reportMissing(added!, language, report, "new-warning");
}

/** A region that ships holds only what differs, and each of those messages whole. */
export function checkDiffers(language: Language, report: Report): void {
  const { own, inherited, hasBaseInFolder } = language;
  if (!hasBaseInFolder) return;
  for (const [id, entry] of own) {
    if (inherited.get(id)?.equals(entry, ["span", "comment"])) {
      report(entry, "same-as-base", `${id} is the same as in the language that this builds on: delete it`, "warning");
    }
  }
  reportMissing(attributesLacking(language, builtIn), language, report, "error");
}

const textsOf = (entry: Entry | undefined) => nodesOf(entry, ftl.TextElement).map(({ value }) => value);

/** What is left to do in a file from `new-locale`. */
export function checkTranslated({ tag, own }: Language, report: Report): void {
  if (tag.language === "en") return;
  const left = [...own].filter(([id, entry]) => {
    const english = textsOf(builtIn.get(id));
    return textsOf(entry).some((text) => /[a-z]{2} [a-z]{2}|^[A-Z][a-z]{3,} /.test(text) && english.includes(text));
  });
  for (const [id, entry] of left.slice(0, left.length > MAX_LISTED ? 1 : undefined)) {
    const what = left.length > MAX_LISTED ? `${id} and ${left.length - 1} more messages are` : `${id} is`;
    const level = left.every(([each]) => isNewId(each)) ? "new-warning" : "warning";
    report(entry, "still-english", `${what} still in English`, level);
  }
}
