import type { AnySchema, State } from "../engine/model";
import type { Issue } from "../errors/issue";

/** An issue that depends on the schema which the rule is on. It is made once for each, when it is first needed. */
export function issueByOwner(plain: Issue, make: (owner: AnySchema) => Issue): (state: State) => Issue {
  const made = new WeakMap<AnySchema, Issue>();
  return ({ owner }) => {
    if (!owner) return plain;
    return made.get(owner) ?? made.set(owner, make(owner)).get(owner)!;
  };
}
