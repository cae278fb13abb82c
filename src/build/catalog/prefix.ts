import * as ftl from "@fluent/syntax";
import { type Entry, isEntry, nodesOf } from "./syntax";

// In an app's own folder, only the ids with a prefix are for saywhy. All that follows sees them without it.

type Body = ftl.Resource["body"];

/** Keeps the app's `email` apart from ours. No id in a file can start with it. */
const APP_MARK = ":";

/** A term, or a message of the app: it is there only for other messages to include. */
export const isPart = (id: string) => id.startsWith("-") || id.startsWith(APP_MARK);

/** Sets saywhy's entries apart from the app's in each file, and renames ids and references in place. */
export function splitByPrefix(bodies: readonly Body[], prefix: string): { body: Body; ofApp: Entry[] }[] {
  if (!prefix) return bodies.map((body) => ({ body, ofApp: [] }));
  const isOurs = (entry: Body[number]) =>
    entry instanceof ftl.Junk
      ? entry.content.startsWith(prefix)
      : entry instanceof ftl.Message && entry.id.name.startsWith(prefix);
  const split = bodies.map((body) => ({
    body: body.filter(isOurs),
    ofApp: body.filter(isEntry).filter((entry) => !isOurs(entry)),
  }));
  const messages = bodies.flat().filter((entry) => entry instanceof ftl.Message);
  const defined = new Set(messages.map(({ id }) => id.name));
  for (const { id } of [...messages, ...nodesOf(bodies, ftl.MessageReference)]) {
    if (defined.has(id.name)) id.name = id.name.startsWith(prefix) ? id.name.slice(prefix.length) : APP_MARK + id.name;
  }
  return split;
}
