// Times saywhy beside its peers. `node bench/speed.js order` runs one workload.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const LIBRARIES = {
  "saywhy, compiled": ["saywhy", "compiled"],
  saywhy: ["saywhy"],
  "Zod, compiled": ["zod", "compiled"],
  Zod: ["zod"],
  Valibot: ["valibot"],
  Ajv: ["ajv"],
  ArkType: ["arktype"],
  TypeBox: ["typebox"],
};
const TARGETS = [
  ["report", "saywhy, compiled", "Ajv", 0.9],
  ["accept", "saywhy, compiled", "Zod, compiled", 1],
  ["accept", "saywhy", "Valibot", 0.7],
  ["report", "saywhy", "Valibot", 0.7],
];
const WARM_UP_ROUNDS = 3;

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "21" } },
  allowPositionals: true,
});
const names = positionals.length ? positionals : ["login", "order", "import"];
const columns = names.flatMap((workload) => ["accept", "report"].map((task) => ({ workload, task })));

const workers = new Map();
for (const [name, args] of Object.entries(LIBRARIES)) {
  const worker = fork(new URL("worker.js", import.meta.url), args);
  worker.on("exit", (code) => code && process.exit(code));
  await once(worker, "message");
  workers.set(name, worker);
}

const samples = {};
for (let round = -WARM_UP_ROUNDS; round < +values.rounds; round++) {
  for (const column of columns) {
    const order = round % 2 ? [...workers].reverse() : workers;
    for (const [name, worker] of order) {
      worker.send({ ...column, milliseconds: 50 });
      const [microseconds] = await once(worker, "message");
      if (round >= 0) (samples[`${name} ${column.workload} ${column.task}`] ??= []).push(microseconds);
    }
  }
}
for (const worker of workers.values()) worker.disconnect();

const median = (name, { workload, task }) =>
  samples[`${name} ${workload} ${task}`].toSorted((a, b) => a - b)[values.rounds >> 1];
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const printHead = (cells) => [cells, cells.map((_, index) => (index ? "--:" : "---"))].forEach(printRow);
const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: number < 1 ? 2 : 3 });

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median µs of ${values.rounds} rounds\n`);
printHead(["", ...columns.map(({ workload, task }) => `${workload}: ${task}`)]);
for (const name of workers.keys()) printRow([name, ...columns.map((column) => figure(median(name, column)))]);
console.log();
printHead(["ratio of times", "target", ...names]);
for (const [task, ours, peer, target] of TARGETS) {
  const ratios = names.map((workload) =>
    (median(ours, { workload, task }) / median(peer, { workload, task })).toFixed(2),
  );
  printRow([`${task}: ${ours} to ${peer}`, `≤ ${target}`, ...ratios]);
}
