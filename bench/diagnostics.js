// What it costs to place and show the errors of JSON that is all on one line. Each run has a process of its own.
import { execFileSync } from "node:child_process";
import * as s from "saywhy";
import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { createLocalizer } from "saywhy/fluent";
import { json, validateText } from "saywhy/input";

const CASES = [
  [1, 1000],
  [10, 1000],
  [10, 10_000],
];
const PROCESSES = 5;

const rowsWith = (...rules) =>
  s.array(s.object({ id: s.number(), name: s.string(), token: s.string(...rules), quantity: s.number(s.min(1)) }));
const SCHEMAS = { none: rowsWith(), "one in each row": rowsWith(s.secret()) };

function documentOf(megabytes, errors) {
  const row = (index, quantity) =>
    JSON.stringify({
      id: 100_000 + index,
      name: `Größe ${100_000 + index}`,
      token: `tok_${900_000 - index}`,
      quantity,
    });
  const count = Math.round((megabytes * 1e6) / (Buffer.byteLength(row(0, 1)) + 1));
  const gap = Math.floor(count / errors);
  const rows = Array.from({ length: count }, (_, index) => row(index, index % gap || index >= gap * errors ? 1 : 0));
  return `[${rows}]`;
}

function timed(run) {
  const start = performance.now();
  return [run(), performance.now() - start];
}

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** One cold call, as a tool that checks its file makes. */
function measure(secrets, megabytes, count) {
  const [schema, text] = [SCHEMAS[secrets], documentOf(megabytes, count)];
  const t = createLocalizer().for("en", { medium: "file" });
  const [{ errors }, validating] = timed(() => validateText(schema, text, json, { maxErrors: count }));
  const before = heapInUse();
  const [found, placing] = timed(() => diagnose(errors, { text, format: json, schema }));
  const [output, showing] = timed(() => formatDiagnostics(found, t));
  const kept = heapInUse() - before;
  if (found.filter(({ start }) => start).length !== count || output.match(/\^$/gm).length !== count) {
    throw new Error("not every error was placed and shown");
  }
  return [validating, placing, showing, kept / 1e6, process.resourceUsage().maxRSS / 1e3];
}

const [secrets, megabytes, count] = process.argv.slice(2);
if (secrets) console.log(JSON.stringify(measure(secrets, +megabytes, +count)));
else {
  console.log(
    "| MB | errors | secrets | validate, ms | diagnose, ms | format, ms | result, MB | process at peak, MB |",
  );
  console.log("| --: | --: | --- | --: | --: | --: | --: | --: |");
  for (const name of Object.keys(SCHEMAS)) {
    for (const size of CASES) {
      const args = ["--expose-gc", import.meta.filename, name, ...size];
      const runs = Array.from({ length: PROCESSES }, () => JSON.parse(execFileSync(process.execPath, args)));
      const medians = runs[0].map((_, cost) => runs.map((run) => run[cost]).sort((a, b) => a - b)[PROCESSES >> 1]);
      console.log(`| ${[...size, name, ...medians.map((cost) => cost.toFixed(cost < 10 ? 1 : 0))].join(" | ")} |`);
    }
  }
}
