// One path in a process of its own. It checks the fields of each reply before it is timed.
import assert from "node:assert/strict";
import { fieldsOf } from "../libraries/by-field.js";
import { takePart } from "../rounds.js";
import { asFormData, workloads } from "../workloads.js";

const { bad, faults } = workloads.order;

async function reportOf(library) {
  const { schemas, tasks } = await import(`../libraries/${library}.js`);
  return [tasks(schemas.order).report, bad];
}

const PEERS = {
  Ajv: () => reportOf("ajv"),
  Zod: () => reportOf("zod"),
  async "Conform with Zod"() {
    const { parseWithZod } = await import("@conform-to/zod/v4");
    const schema = (await import("../libraries/zod.js")).schemas.order;
    return [(form) => JSON.stringify(parseWithZod(form, { schema }).error), bad.map(asFormData)];
  },
};

const [name] = process.argv.slice(2);
const [run, inputs] = await (PEERS[name] ?? (await import("./saywhy.js")).paths[name])();
assert.deepEqual(
  inputs.map((input) => fieldsOf(run(input))),
  faults,
);
takePart({ report: [run, inputs] });
