import { wholeTag } from "../fluent/node/files";
import type { Tag } from "../wording/tags";

export function demandTag(given: string): Tag {
  const tag = wholeTag(given);
  if (!tag) throw new Error(`"${given}" is not a language tag such as de or pt-BR`);
  return tag;
}
