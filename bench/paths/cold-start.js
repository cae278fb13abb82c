// From a new process to the first German reply: loading the library, making the schemas, and one report.
import { execFileSync } from "node:child_process";
import { median } from "../rounds.js";
import { figure, printTable } from "../table.js";

const LIBRARIES = { saywhy: "saywhy", Zod: "zod", Valibot: "valibot", Ajv: "ajv" };

function coldStart(library) {
  const script = `import { workloads } from "../workloads.js";
    gc();
    const start = performance.now();
    const { schemas, tasks } = await import("../libraries/${library}.js");
    const { report } = tasks(schemas.order);
    const loaded = performance.now();
    report(workloads.order.bad[0]);
    console.log(JSON.stringify([loaded - start, performance.now() - start]));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: import.meta.dirname }),
  );
}

export function printColdStarts(rounds) {
  const samples = Array.from({ length: rounds }, () => Object.values(LIBRARIES).map(coldStart));
  const rows = Object.keys(LIBRARIES).map((name, index) => [
    name,
    ...[0, 1].map((part) => figure(median(samples.map((round) => round[index][part])))),
  ]);
  printTable(["cold start", "ms until loaded", "ms until the first reply"], rows);
}
