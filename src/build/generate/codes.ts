import { builtIn } from "../catalog/language";
import { isEverydayLabel, labelParts } from "../catalog/syntax";
import { isOptionName, isVariant } from "../catalog/variables";
import { HEADER, indented, quoted } from "./code";
import { type CompiledLanguage, type CompiledMessage, patternsOf } from "./language";
import type { Files } from "./modules";

// The declarations that make `issue` check an app's codes and params. See `errors/typed-issue.ts`.

const FROM_PATH = /^(label(-.+)?|position)$/;
/** A message can have these without the issue's maker giving them. */
const OPTIONAL = /^(key|value)$/;

const camelCase = (name: string) => name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** Each wording of the app's own codes: messages, and the attributes of labels that are no form of the label. */
function wordingsByCode(languages: readonly CompiledLanguage[]): Map<string, CompiledMessage[]> {
  const read = new Set(languages.flatMap(patternsOf).flatMap(({ variables }) => [...variables]));
  const found = new Map<string, CompiledMessage[]>();
  function add(code: string, message: CompiledMessage) {
    if (builtIn.has(code) || isOptionName(code) || isEverydayLabel(code) || code.startsWith("format-")) return;
    found.set(code, [...(found.get(code) ?? []), message]);
  }
  for (const [id, message] of languages.flatMap(({ own }) => [...own])) {
    // An id such as `custom-field-limit` may be a scoped label or a code.
    if (!id.startsWith("field-")) add(id, message);
    for (const [name, pattern] of labelParts(id) ? message : []) {
      const isCode = name && !/^(gender|labelled)$/.test(name) && !isVariant(name) && !read.has(`label-${name}`);
      if (isCode) add(name, new Map([["", pattern]]));
    }
  }
  return found;
}

function paramsType(messages: readonly CompiledMessage[]): string {
  const parts = messages.flatMap((message) => [...message]);
  const shown = new Set(parts.flatMap(([, { variables }]) => [...variables]));
  // Where `.with-unit-bytes` ends its name and begins its value, only the app knows.
  const choosing = parts.flatMap(([attribute]) => {
    const words = isVariant(attribute) ? attribute.replace(/^(in-file-?)?(with-)?/, "").split("-") : [];
    return words.map((_, index) => camelCase(words.slice(0, index + 1).join("-")));
  });
  const members = [...new Set([...shown, ...choosing])]
    .filter((name) => name && !FROM_PATH.test(name))
    .map((name) => {
      const isNeeded =
        !OPTIONAL.test(name) &&
        parts.some(([attribute, { variables }]) => !isVariant(attribute) && variables.has(name));
      const type = parts.some(([, { counts }]) => counts.has(name)) ? "number | bigint" : "{} | null";
      return `${quoted(name)}${isNeeded ? `: ${type}` : `?: ${type} | undefined`}`;
    });
  return members.length ? `{ ${members.join("; ")} }` : "{}";
}

export function codeFiles(languages: readonly CompiledLanguage[]): Files {
  const codes = [...wordingsByCode(languages)].map(([code, messages]) => `${quoted(code)}: ${paramsType(messages)};`);
  // With no member at all, nothing would be checked.
  const members = ['"invalid": {};', ...codes.sort()].join("\n");
  return {
    "codes.d.ts": `${HEADER}
export {};

declare global {
${indented(`interface SaywhyCodes {\n${indented(members)}\n}`)}
}
`,
  };
}
