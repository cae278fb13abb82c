// One library in a process of its own. It checks its verdicts, then times a task whenever it is asked to.
import assert from "node:assert/strict";
import { workloads } from "./workloads.js";

const [library, mode] = process.argv.slice(2);
const { schemas, tasks } = await import(`./libraries/${library}.js`);
const ready = Object.fromEntries(
  Object.keys(workloads).map((name) => [name, tasks(schemas[name], mode === "compiled")]),
);

const dotted = (field) => field.replace(/^\//, "").replaceAll("/", ".");
for (const [name, { good, bad, faults, withUnknownKey }] of Object.entries(workloads)) {
  const { accept, report } = ready[name];
  for (const input of good) assert.deepEqual(accept(input), input);
  assert.equal(accept(withUnknownKey), undefined);
  bad.forEach((input, index) => {
    assert.equal(accept(input), undefined);
    assert.deepEqual(
      Object.keys(JSON.parse(report(input)))
        .map(dotted)
        .sort(),
      faults[index],
    );
  });
}

/** Microseconds a call, over at least `milliseconds`. */
function time(task, inputs, milliseconds) {
  const start = performance.now();
  let calls = 0;
  do {
    for (const input of inputs) globalThis.lastResult = task(input);
    calls += inputs.length;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1000) / calls;
}

process.on("message", ({ workload, task, milliseconds }) => {
  process.send(time(ready[workload][task], workloads[workload][task === "accept" ? "good" : "bad"], milliseconds));
});
process.send("ready");
