import { demand } from "../errors/mistake";
import { engineOf } from "./define";
import { boundingPaths } from "./long-paths";
import { reachable } from "./reachable";
import { type AsyncFinder, type AsyncRunner, BRANCHES, type Engine, NEEDS_PLACE, type Run } from "./state";
import type { AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";
import { defineWrapper } from "./wrapping";

export interface LazySchema<Target extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Target>, InferInput<Target>, Context> {
  readonly kind: "lazy";
  readonly resolve: () => Target;
}

const runners = /* @__PURE__ */ new WeakMap<Engine, AsyncRunner | undefined>();

const findAsyncBehindLazy: AsyncFinder = (root) => {
  const engine = root["~engine"];
  if (!runners.has(engine)) {
    const rule = [...reachable(root)].flatMap((schema) => schema.rules).find(({ findAsync }) => findAsync);
    runners.set(engine, rule?.findAsync?.(root));
  }
  return runners.get(engine);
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
    return target;
  };
  let run: Run | undefined;
  const check: Run = (input, state) => (run ??= resolve()["~engine"].run)(input, state);
  return boundingPaths(
    defineWrapper({ kind: "lazy", resolve }, rules, [], check, NEEDS_PLACE | BRANCHES, findAsyncBehindLazy),
  );
}
