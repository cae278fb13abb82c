// One library in a process of its own. It checks its verdicts before it is timed.
import assert from "node:assert/strict";
import { takePart } from "../rounds.js";
import { workloads } from "../workloads.js";
import { fieldsOf } from "./by-field.js";

const [library, mode] = process.argv.slice(2);
const { schemas, tasks } = await import(`./${library}.js`);
const timed = {};
for (const [name, { good, bad, faults, withUnknownKey }] of Object.entries(workloads)) {
  const { accept, report } = tasks(schemas[name], mode === "compiled");
  for (const input of good) assert.deepEqual(accept(input), input);
  assert.equal(accept(withUnknownKey), undefined);
  bad.forEach((input, index) => {
    assert.equal(accept(input), undefined);
    assert.deepEqual(fieldsOf(report(input)), faults[index]);
  });
  timed[`${name}: accept`] = [accept, good];
  timed[`${name}: report`] = [report, bad];
}
takePart(timed);
