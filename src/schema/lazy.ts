import { finishingWith } from "../engine/define";
import { engineOf } from "../engine/engine-of";
import type { AsyncFinder, AsyncRunner, Engine, Finisher, Run } from "../engine/model";
import { reachable } from "../engine/reachable";
import { boundPaths } from "../engine/run/long-paths";
import { BRANCHES, NEEDS_PLACE } from "../engine/state";
import type { AnySchema, Fitting, Infer, InferContext, RuleArguments } from "../engine/types";
import { demand } from "../errors/mistake";
import { hideSecrets } from "./secrets";
import type { LazySchema } from "./types/wrappers";
import { defineWrapper } from "./wrapping";

export type { LazySchema } from "./types/wrappers";

const runners = /* @__PURE__ */ new WeakMap<Engine, AsyncRunner | undefined>();

const findAsyncBehindLazy: AsyncFinder = (root) => {
  const engine = root["~engine"];
  if (!runners.has(engine)) {
    const rule = [...reachable(root)].flatMap((schema) => schema.rules).find(({ findAsync }) => findAsync);
    runners.set(engine, rule?.findAsync?.(root));
  }
  return runners.get(engine);
};

const hidden = /* @__PURE__ */ new WeakMap<Engine, Finisher[]>();

/** Runs the finishers that the root does not know of, because they are behind a lazy schema. */
const finishBehindLazy: Finisher = (failure, state, root) => {
  const engine = root["~engine"];
  if (!hidden.has(engine)) {
    const all = new Set([...reachable(root)].flatMap((schema) => [...schema["~engine"].finishers]));
    hidden.set(
      engine,
      [...all].filter((finisher) => !engine.finishers.has(finisher)),
    );
  }
  for (const finish of hidden.get(engine)!) finish(failure, state, root);
};

// By function, so that `const node = () => object({ next: lazy(node) })` closes into a cycle.
const targets = /* @__PURE__ */ new WeakMap<() => AnySchema, AnySchema>();

/**
 * A schema that is looked up at first use, so that it can contain itself.
 *
 * @example const Node: Schema<Node> = object({ children: array(lazy(() => Node)) });
 */
export function lazy<Target extends AnySchema, Rules extends Fitting<Infer<Target>> = []>(
  getter: () => Target,
  ...rules: RuleArguments<Infer<Target>, Rules>
): LazySchema<Target, InferContext<Target | Rules[number]>> {
  demand(typeof getter === "function", "lazy needs a function");
  const resolve = () => {
    const target = targets.get(getter) ?? getter();
    engineOf(target);
    targets.set(getter, target);
    return target as Target;
  };
  let run: Run | undefined;
  const check: Run = (input, state) => (run ??= resolve()["~engine"].run)(input, state);
  return finishingWith(
    defineWrapper({ kind: "lazy", resolve }, rules, [], check, NEEDS_PLACE | BRANCHES, findAsyncBehindLazy),
    boundPaths,
    finishBehindLazy,
    // The search behind lazy schemas may give up, and a secret must not depend on it.
    hideSecrets,
  );
}
