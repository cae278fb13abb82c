// What ten times the rows, or the errors, costs. Each task and size runs in a process of its own.
import { execFileSync } from "node:child_process";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { german, schemas } from "./libraries/saywhy.js";
import { line, times } from "./workloads.js";

const SIZES = [1000, 10_000, 100_000];
const PROCESSES = 3;

const rows = (count, change) => JSON.parse(JSON.stringify(times(count, (n) => ({ ...line(n), ...change }))));
const badRows = (count) => rows(count, { quantity: 0 });
const errorsIn = (schema, input) => s.validate(schema, input, { maxErrors: Number.POSITIVE_INFINITY }).errors;
const tree = (count) => errorsIn(schemas.import, badRows(count));
const compiled = compile(schemas.import);

/** Each task is what makes its input, and what is measured. */
const tasks = {
  "valid rows": [rows, (input) => s.parse(schemas.import, input)],
  "valid rows, compiled": [rows, (input) => s.parse(compiled, input)],
  "wrong rows": [badRows, (input) => errorsIn(schemas.import, input)],
  "wrong rows, compiled": [badRows, (input) => errorsIn(compiled, input)],
  merge: [(count) => times(count, (n) => s.errorAt([n, "sku"], s.issue("taken"))), (trees) => s.merge(...trees)],
  localize: [tree, (errors) => s.localize(errors, german)],
  flatten: [tree, (errors) => s.flatten(errors, german)],
  formatText: [tree, (errors) => s.formatText(errors, german)],
  serialize: [tree, (errors) => s.serialize(errors, german)],
  toProblem: [tree, (errors) => s.toProblem(errors, german)],
  deserialize: [(count) => s.serialize(tree(count), german), s.deserialize],
  "JSON.parse, to compare": [(count) => JSON.stringify(rows(count)), JSON.parse],
};

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Every size handles the same number of rows in all, and drops each result, as a server would. */
function measure([prepare, run], size) {
  const input = prepare(size);
  const calls = (rowsInAll) => rowsInAll / size;
  for (let call = 0; call < calls(200_000); call++) globalThis.hasResult = !!run(input);
  const start = performance.now();
  for (let call = 0; call < calls(500_000); call++) globalThis.hasResult = !!run(input);
  const time = (performance.now() - start) / calls(500_000);
  const before = heapInUse();
  globalThis.results = times(calls(100_000), () => run(input));
  return { time, memory: (heapInUse() - before) / calls(100_000) };
}

function medians(task) {
  const inProcess = (size) =>
    JSON.parse(execFileSync(process.execPath, ["--expose-gc", import.meta.filename, task, size]));
  const rounds = times(PROCESSES, () => SIZES.map(inProcess));
  return (cost, index) => rounds.map((round) => round[index][cost]).sort((a, b) => a - b)[PROCESSES >> 1];
}

const [name, size] = process.argv.slice(2);
if (size) console.log(JSON.stringify(measure(tasks[name], +size)));
else {
  console.log("| | ms at 10,000 | time, from 1,000 | time, to 100,000 | memory, from 1,000 | memory, to 100,000 |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const task of name ? [name] : Object.keys(tasks)) {
    const median = medians(task);
    const growth = (cost) => [1, 2].map((index) => `${(median(cost, index) / median(cost, index - 1)).toFixed(1)}×`);
    console.log(`| ${[task, median("time", 1).toFixed(1), ...growth("time"), ...growth("memory")].join(" | ")} |`);
  }
}
