import { reachable } from "../../engine/reachable";
import type { AnyRule, AnySchema } from "../../engine/types";
import { type Issue, issue, ownMessage, type Wording } from "../../errors/issue";
import { originalCode } from "../../errors/original-code";
import type { Params } from "../../errors/param";
import { samplesOf, valuesOf } from "./samples";
import type { Declared } from "./variables";

/** What schemas ask of the messages. */
export interface Demands {
  readonly declared: Declared;
  /** The ids that every language needs, and what each is to the schema. */
  readonly needed: ReadonlyMap<string, "code" | "message id">;
}

/** Every schema in these, each once. */
export const schemasIn = (roots: readonly AnySchema[]) => [...new Set(roots.flatMap((root) => [...reachable(root)]))];

export const rulesIn = (roots: readonly AnySchema[]) => [...new Set(schemasIn(roots).flatMap(({ rules }) => rules))];

/** The codes that a custom rule says it gives, if it says. */
export const codesOfCustom = (rule: AnyRule) => (rule.params?.codes as string[] | undefined) ?? [];

/** The issues that a rule declares, with their wording. */
export function issuesOf(rule: AnyRule): readonly Issue[] {
  if (rule.role === "wording") {
    return Object.entries(rule.params ?? {}).flatMap(([code, wording]) =>
      wording ? issue(code, {}, wording as Wording) : [],
    );
  }
  if (!rule.issue || rule.role !== "custom" || !codesOfCustom(rule).length)
    return rule.issues ?? (rule.issue ? [rule.issue] : []);
  const { baseCode, code, messageId, params } = rule.issue;
  const wording = { code: baseCode && code, messageId, params, message: ownMessage(rule.issue) };
  return codesOfCustom(rule).map((each) => issue(each, {}, wording));
}

/** The user's own ids that these schemas use, and the variables that each id is given. */
export function demandsOf(roots: readonly AnySchema[]): Demands {
  const declared = new Map<string, Params | undefined>();
  const needed = new Map<string, "code" | "message id">();
  for (const rule of rulesIn(roots)) {
    for (const found of issuesOf(rule)) {
      const { code, messageId } = found;
      const original = originalCode(found);
      const samples = samplesOf(original)?.map(valuesOf) ?? [];
      const made = {
        ...Object.assign({}, ...samples),
        ...(original === "type" && { alternatives: [] }),
        ...valuesOf(found),
      };
      for (const id of new Set([code, original, messageId ?? code])) {
        const isOpen = rule.role === "custom" || (declared.has(id) && !declared.get(id));
        const builtIn = samplesOf(id)?.map(valuesOf);
        if (builtIn) {
          const added = Object.entries(found.params).filter(([name]) => !builtIn.some((values) => name in values));
          declared.set(id, { ...declared.get(id), ...Object.fromEntries(added) });
        } else declared.set(id, isOpen ? undefined : { ...declared.get(id), ...made });
      }
      if (ownMessage(found) !== undefined) continue;
      // A built-in rule with a new code keeps its own message until the code has one.
      const isWorded = samplesOf(code) || (samples.length && original !== "invalid");
      if (messageId) needed.set(messageId, "message id");
      else if (!isWorded && !needed.has(code)) needed.set(code, "code");
    }
  }
  return { declared, needed };
}
