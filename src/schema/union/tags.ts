import type { AnySchema } from "../../engine/types";
import { reword } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { getOwn } from "../../errors/own";
import { distinct } from "../../errors/param";
import { copyOfTop, type ErrorTree, getChild, setChild } from "../../errors/tree";
import { alternativesOf, unwrapped } from "../inspect";
import type { Trial } from "./trials";

// A tag is a field, or an item of a tuple, whose fixed values tell a union's options apart.

type Step = string | number;

const isWrongChoice = (node: ErrorTree | undefined) => isOriginally(node?.errors[0], "one-of");

const nodeAt = ({ failure }: Trial, step: Step) => getChild(failure?.tree, step);

/** The keys and indexes whose value is none of those that the option allows. */
function wrongChoices(trial: Trial): Step[] {
  const { properties = {}, items = {} } = trial.failure?.tree ?? {};
  const steps = [...Object.keys(properties), ...Object.keys(items).map(Number)];
  return steps.filter((step) => isWrongChoice(nodeAt(trial, step)));
}

const kindsAt = (step: Step, options: readonly AnySchema[]) =>
  alternativesOf(options).map((option) => {
    const field =
      option.kind === "object" ? getOwn(option.shape, step) : option.kind === "tuple" && option.items[+step];
    return field && unwrapped(field).kind;
  });

/** A literal is a tag. So is a choice, if another option has one at the same place. */
function isTag(step: Step, option: AnySchema, options: readonly AnySchema[]): boolean {
  const own = kindsAt(step, [option]);
  const choices = () => kindsAt(step, options).filter((kind) => kind === "literal" || kind === "one-of");
  return own.includes("literal") || (own.includes("one-of") && choices().length > 1);
}

export const countWrongTags = (trial: Trial, option: AnySchema, options: readonly AnySchema[]) =>
  wrongChoices(trial).filter((step) => isTag(step, option, options)).length;

/** Where every option refuses a tag, its error lists the values of them all. */
export function withAllTags(best: Trial, rivals: readonly Trial[]): Trial {
  const { failure } = best;
  if (!failure || failure.pending || rivals.length < 2) return best;
  const tree = copyOfTop(failure.tree);
  for (const step of wrongChoices(best)) {
    const nodes = rivals.map((trial) => nodeAt(trial, step));
    const lists = nodes.map((node) => isWrongChoice(node) && node!.errors[0]!.params.options);
    if (!lists.every(Array.isArray)) continue;
    const options = distinct(lists.flat());
    const node = copyOfTop(nodeAt(best, step)!);
    node.errors[0] = reword(node.errors[0]!, { params: { options } });
    setChild(tree, step, node);
  }
  return { ...best, failure: { ...failure, tree } };
}
