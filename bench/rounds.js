// Times tasks in processes of their own, in interleaved rounds, so that a busy moment slows them all alike.
import { fork } from "node:child_process";
import { once } from "node:events";

/** The engine optimizes each process a little differently, so no figure rests on one. */
const ROUNDS_A_PROCESS = 7;
const MILLISECONDS = 50;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function startAll(script, contestants) {
  const workers = [];
  for (const [name, args] of Object.entries(contestants)) {
    const worker = fork(script, args);
    worker.on("exit", (code) => code && process.exit(code));
    await once(worker, "message");
    workers.push([name, worker]);
  }
  return workers;
}

/**
 * Starts `script` for each of `contestants`, a name and its arguments, and has each do every task in each round.
 * Gives a function from a name and a task to the median microseconds.
 */
export async function race(script, contestants, tasks, rounds, warmUpRounds = 3) {
  const samples = {};
  for (let left = rounds; left > 0; left -= ROUNDS_A_PROCESS) {
    const workers = await startAll(script, contestants);
    for (let round = -warmUpRounds; round < Math.min(left, ROUNDS_A_PROCESS); round++) {
      for (const task of tasks) {
        for (const [name, worker] of round % 2 ? workers.toReversed() : workers) {
          worker.send(task);
          const [microseconds] = await once(worker, "message");
          if (round >= 0) (samples[`${name} ${task}`] ??= []).push(microseconds);
        }
      }
    }
    for (const [, worker] of workers) worker.disconnect();
  }
  return (name, task = tasks[0]) => median(samples[`${name} ${task}`]);
}

function time([run, inputs]) {
  const start = performance.now();
  let calls = 0;
  do {
    for (const input of inputs) globalThis.lastResult = run(input);
    calls += inputs.length;
  } while (performance.now() - start < MILLISECONDS);
  return ((performance.now() - start) * 1000) / calls;
}

/** A contestant's side. `tasks` has, by name, a function and its inputs. */
export function takePart(tasks) {
  process.on("message", (task) => process.send(time(tasks[task])));
  process.send("ready");
}
