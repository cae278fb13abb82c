import { isRecord } from "../errors/own";
import type { ErrorTree } from "../errors/tree";
import { entries } from "../errors/walk";
import { deserialize } from "../report/deserialize";

/** A tree is taken as it is, since the way through `deserialize` would lose its `message` functions. */
const isTree = (reply: Record<string, unknown>) =>
  !("version" in reply) &&
  entries(reply as unknown as ErrorTree<unknown>).every(
    ([, leaf]) => isRecord(leaf) && !("path" in leaf) && isRecord(leaf.params),
  );

/** The errors in a tree, or in the parsed JSON of a problem reply or of `serialize`. Any other reply has none. */
export function errorsIn(reply: unknown): ErrorTree {
  if (!isRecord(reply) || !Array.isArray(reply.errors)) return { errors: [] };
  return isTree(reply) ? (reply as unknown as ErrorTree) : deserialize(reply);
}

/** The same, also for the Response of `fetch`. One that failed without naming an error throws. */
export async function awaitErrors(pending: unknown): Promise<ErrorTree> {
  const reply = await pending;
  if (!(reply instanceof Response)) return errorsIn(reply);
  if (reply.ok) return errorsIn(undefined);
  const errors = errorsIn(await reply.json().catch(() => undefined));
  if (entries(errors).length) return errors;
  throw new Error(`saywhy: the server answered ${reply.status}, and named no errors`, { cause: reply });
}
