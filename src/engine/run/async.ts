import { demand, demandCount } from "../../errors/mistake";
import { getOwn, setOwn } from "../../errors/own";
import { branchOf, type Draft, setChild } from "../../errors/tree";
import type {
  AnySchema,
  AsyncRunner,
  Driver,
  Failure,
  Pending,
  Place,
  RunOutcome,
  State,
  Task,
  Waiting,
} from "../model";
import type { AsyncOptions } from "../options";
import type { Result } from "../result";
import { failureOf } from "../state";
import { applyRules } from "./apply-rules";
import { conclude } from "./execute";

export type { RunOutcome } from "../model";

// Async validation is the ordinary pass, in which a value that has to wait gets a `Pending`,
// followed by `settle`, which finishes those values from the leaves up. No container knows of it.

const CONCURRENCY = 16;

class PendingValue implements Pending {
  children: Failure[] | undefined;
  readonly postponed = [];
  slot: { value: unknown } | undefined;

  constructor(
    readonly place: Place | undefined,
    readonly task: Task | undefined,
    readonly owner: AnySchema | undefined,
  ) {}

  holdUp(parent: Failure, child: Failure): void {
    parent.pending ??= new PendingValue(this.place?.up, undefined, undefined);
    (parent.pending.children ??= []).push(child);
  }
}

const isBare = ({ errors, properties, items }: Draft) => errors.length === 0 && !properties && !items;

function dropEmptyBranch(tree: Draft, branch: "properties" | "items"): void {
  if (Object.keys(tree[branch] ?? {}).length === 0) delete tree[branch];
}

class AsyncDriver implements Driver {
  private running = 0;
  private readonly queue: (() => void)[] = [];
  private served = 0;
  private halted: { reason: unknown } | undefined;

  constructor(private readonly concurrency: number) {}

  defer(state: State, task: Task): void {
    failureOf(state).pending = new PendingValue(state.place, task, state.owner);
  }

  private halt(reason: unknown): void {
    this.halted ??= { reason };
  }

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

  async settle({ value, failure }: RunOutcome, state: State): Promise<RunOutcome> {
    while (failure?.pending) {
      const { children, task, postponed, place, owner } = failure.pending;
      failure.pending = undefined;
      if (children) await this.settleChildren(children, value, failure, state);
      const resume = task && state.room >= 0 ? await task(value, state) : undefined;
      if (this.halted) throw this.halted.reason;
      Object.assign(state, { failure: isBare(failure.tree) ? undefined : failure, place, owner });
      if (resume) value = resume(state);
      for (const next of postponed) value = applyRules(next.rules, value, state, next.owner);
      failure = state.failure;
    }
    return { value, failure };
  }

  async finish(schema: AnySchema, value: unknown, state: State): Promise<Result> {
    const { signal } = state.options;
    let abort = () => {};
    try {
      // The race ends the call at once, even if a rule that is running ignores the signal.
      const settled = await new Promise<RunOutcome>((resolve, reject) => {
        abort = () => {
          this.halt(signal?.reason);
          reject(signal?.reason);
        };
        signal?.addEventListener("abort", abort);
        signal?.throwIfAborted();
        this.settle({ value, failure: state.failure }, state).then(resolve, reject);
      });
      state.failure = settled.failure;
      return conclude(schema, settled.value, state);
    } catch (reason) {
      this.halt(reason);
      throw reason;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private async settleChildren(children: Failure[], output: unknown, parent: Failure, state: State): Promise<void> {
    // Past `maxErrors` a container may have been left unfinished.
    const values = (output ?? {}) as Record<string, unknown>;
    let next = 0;
    const work = async () => {
      while (next < children.length) {
        const child = children[next++]!;
        const { place, slot } = child.pending!;
        const { key } = place!;
        const before = slot ? slot.value : getOwn(values, key);
        const { value, failure } = await this.settle({ value: before, failure: child }, state);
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

function demandWaiting(waiting: Waiting | undefined): asserts waiting {
  demand(waiting, "async rules need validateAsync");
}

/** The driver of this call, for a value that has to wait. */
export function driverOf({ waiting, options }: State): Driver {
  demandWaiting(waiting);
  if (!waiting.driver) {
    const { concurrency = CONCURRENCY } = options as AsyncOptions;
    demandCount("concurrency", concurrency, 1);
    waiting.driver = new AsyncDriver(concurrency);
  }
  return waiting.driver;
}

/** Runs a schema that is known to have async rules, and so always gives a promise. */
export const runAsync: AsyncRunner = (schema, state) => {
  demandWaiting(state.waiting);
  state.waiting.manner = "freely";
  return (async () => {
    const driver = driverOf(state);
    state.options.signal?.throwIfAborted();
    return driver.finish(schema, schema["~engine"].run(state.root, state), state);
  })();
};
