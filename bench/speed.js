// Times saywhy beside its peers. `node bench/speed.js order paths` runs only those parts.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { printColdStarts } from "./paths/cold-start.js";
import { race } from "./rounds.js";
import { figure, printTable } from "./table.js";

const WORKLOADS = ["login", "order", "import"];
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
/** What each path is called, its name in paths/worker.js, and its peer's. */
const PATHS = [
  ["compiled, `flatten`", "flatten", "Ajv"],
  ["the same, `labelled`", "labelled", "Ajv"],
  ["compiled, `toProblem`", "problem", "Ajv"],
  ["wire text, `deserialize`, `flatten`", "wire", "Ajv"],
  ["Zod's parse, `fromZod`, `flatten`", "fromZod", "Zod"],
  ["`validateForm`, `flatten`", "form", "Conform with Zod"],
  ["compiled, `flatten`, with new params in one issue each time", "changing", "Ajv"],
];
/** A second, which the longer paths need until the engine has optimized them. */
const PATH_WARM_UP_ROUNDS = 20;

async function printLibraries(workloads, rounds) {
  const tasks = workloads.flatMap((workload) => [`${workload}: accept`, `${workload}: report`]);
  const timeOf = await race(new URL("libraries/worker.js", import.meta.url), LIBRARIES, tasks, rounds);
  const rowOf = (name) => [name, ...tasks.map((task) => figure(timeOf(name, task)))];
  printTable(["µs", ...tasks], Object.keys(LIBRARIES).map(rowOf));
}

async function printPaths(rounds) {
  const contestants = Object.fromEntries(PATHS.flatMap(([, ...names]) => names.map((name) => [name, [name]])));
  const timeOf = await race(
    new URL("paths/worker.js", import.meta.url),
    contestants,
    ["report"],
    rounds,
    PATH_WARM_UP_ROUNDS,
  );
  const rows = PATHS.map(([title, ours, peer]) => [
    title,
    peer,
    figure(timeOf(ours)),
    figure(timeOf(peer)),
    (timeOf(ours) / timeOf(peer)).toFixed(2),
  ]);
  printTable(["path", "beside", "µs", "the peer's µs", "ratio"], rows, 2);
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "21" } },
  allowPositionals: true,
});
const isWanted = (part) => positionals.length === 0 || positionals.includes(part);
const rounds = +values.rounds;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians of ${rounds} rounds\n`);
if (WORKLOADS.some(isWanted)) await printLibraries(WORKLOADS.filter(isWanted), rounds);
if (isWanted("paths")) await printPaths(rounds);
if (isWanted("cold")) printColdStarts(rounds);
