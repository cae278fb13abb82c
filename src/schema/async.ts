import { demand, demandCount } from "../errors/mistake";
import { getOwn, setOwn } from "../errors/own";
import { branchOf, type Draft, setChild } from "../errors/tree";
import { applyRules } from "./apply-rules";
import { type AsyncRunner, type Failure, failureOf, type Place, type State } from "./state";
import type { AnyRule } from "./types";
import { type AsyncOptions, conclude } from "./validate";

// Async validation is the ordinary pass, in which a value that has to wait gets a `Pending`,
// followed by `settle`, which finishes those values from the leaves up. No container knows of it.

const CONCURRENCY = 16;
const NO_RULES: readonly AnyRule[] = [];

/** Async work on a value. What it resolves to runs with the state set to that value again. */
export type Task = (value: unknown, state: State) => Promise<(state: State) => unknown>;

export interface Outcome {
  value: unknown;
  failure: Failure | undefined;
}

export class Pending {
  children: Failure[] | undefined;
  rules = NO_RULES;
  /** Under `secret()`. */
  secret = false;
  /** Where the value lives, when that is not its key in the parent's output. */
  slot: { value: unknown } | undefined;

  constructor(
    readonly place: Place | undefined,
    readonly task?: Task,
  ) {}

  /** Makes `parent` wait for `child`, whose pending this is. */
  holdUp(parent: Failure, child: Failure): void {
    parent.pending ??= new Pending(this.place?.up);
    (parent.pending.children ??= []).push(child);
  }

  postpone(rules: readonly AnyRule[], from: number, value: unknown): unknown {
    this.rules = this.rules.concat(rules.slice(from));
    return value;
  }
}

const isBare = ({ errors, properties, items }: Draft) => errors.length === 0 && !properties && !items;

function dropEmptyBranch(tree: Draft, branch: "properties" | "items"): void {
  if (Object.keys(tree[branch] ?? {}).length === 0) delete tree[branch];
}

export class AsyncDriver {
  private running = 0;
  private readonly queue: (() => void)[] = [];
  private served = 0;
  private halted: { reason: unknown } | undefined;

  constructor(private readonly concurrency: number) {}

  /** Has the current value wait for `task`. */
  defer(state: State, task: Task): void {
    failureOf(state).pending = new Pending(state.place, task);
  }

  halt(reason: unknown): void {
    this.halted ??= { reason };
  }

  /** Calls a user's async rule once fewer than `concurrency` are running. */
  async call<Returned>(rule: () => Returned | PromiseLike<Returned>): Promise<Returned> {
    if (this.running < this.concurrency) this.running++;
    else await new Promise<void>((resume) => this.queue.push(resume));
    try {
      if (this.halted) throw this.halted.reason;
      return await rule();
    } catch (reason) {
      this.halt(reason);
      throw reason;
    } finally {
      if (this.served < this.queue.length) this.queue[this.served++]!();
      else {
        this.running--;
        this.queue.length = this.served = 0;
      }
    }
  }

  async settle({ value, failure }: Outcome, state: State, includeValues: boolean | undefined): Promise<Outcome> {
    while (failure?.pending) {
      const { children, task, rules, place, secret } = failure.pending;
      failure.pending = undefined;
      includeValues &&= !secret;
      if (children) await this.settleChildren(children, value, failure, state, includeValues);
      state.includeValues = includeValues;
      const resume = task && state.room >= 0 ? await task(value, state) : undefined;
      if (this.halted) throw this.halted.reason;
      Object.assign(state, { failure: isBare(failure.tree) ? undefined : failure, place, includeValues });
      value = applyRules(rules, resume ? resume(state) : value, state);
      failure = state.failure;
    }
    return { value, failure };
  }

  private async settleChildren(
    children: Failure[],
    output: unknown,
    parent: Failure,
    state: State,
    includeValues: boolean | undefined,
  ): Promise<void> {
    // Past `maxErrors` a container may have been left unfinished.
    const values = (output ?? {}) as Record<string, unknown>;
    let next = 0;
    const work = async () => {
      while (next < children.length) {
        const child = children[next++]!;
        const { place, slot } = child.pending!;
        const { key } = place!;
        const before = slot ? slot.value : getOwn(values, key);
        const { value, failure } = await this.settle({ value: before, failure: child }, state, includeValues);
        if (slot) slot.value = value;
        else if (value === undefined && !Array.isArray(values)) delete values[key];
        else setOwn(values, key, value);
        // The child has held its key in the tree since the first pass, which keeps schema order.
        if (failure) setChild(parent.tree, key, failure.tree);
        else delete (parent.tree[branchOf(key)] as Record<string, Draft>)[key];
        if (failure?.unusable) (parent.unusable ??= new Set()).add(key);
      }
    };
    await Promise.all(Array.from({ length: Math.min(children.length, this.concurrency) }, work));
    dropEmptyBranch(parent.tree, "properties");
    dropEmptyBranch(parent.tree, "items");
  }
}

export function driverOf(state: State): AsyncDriver {
  // Only a lazy schema that builds new schemas without end can hide an async rule until here.
  demand(state.driver, "async rules need validateAsync, and a lazy() that returns the same schema each time");
  return state.driver;
}

export const runAsync: AsyncRunner = async (schema, state) => {
  const { signal, includeValues, concurrency = CONCURRENCY } = state.options as typeof state.options & AsyncOptions;
  demandCount("concurrency", concurrency, 1);
  signal?.throwIfAborted();
  const driver = new AsyncDriver(concurrency);
  state.driver = driver;
  let abort = () => {};
  try {
    const first = { value: schema["~engine"].run(state.root, state), failure: state.failure };
    // The race ends the call at once, even if a rule that is running ignores the signal.
    const { value, failure } = await new Promise<Outcome>((resolve, reject) => {
      abort = () => {
        driver.halt(signal?.reason);
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", abort);
      signal?.throwIfAborted();
      driver.settle(first, state, includeValues).then(resolve, reject);
    });
    state.failure = failure;
    return conclude(schema, value, state);
  } catch (reason) {
    driver.halt(reason);
    throw reason;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
};
