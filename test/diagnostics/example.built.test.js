import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, root } from "../cli/support.js";

const run = (...args) =>
  spawnSync(process.execPath, ["examples/config/main.js", ...args], { cwd: root, env: {}, encoding: "utf8" });

test("the config example says what to change, and starts once that is done", () => {
  const { status, stderr } = run();
  expect([status, ...stderr.match(/(?<=^examples\/config\/app.yaml:).*/gm)]).toEqual([
    1,
    "4:9: Remove the quotes around this value.",
    "5:8: Write true or false.",
    "9:5: Change “replcias” to “replicas”.",
    "12:14: Change this to “on-failure”.",
  ]);
  expect(stderr).toContain("password: ••••••");

  const mended = "database: { host: db, password: a }\nservices: [{ name: web, replicas: 3 }]";
  expect(run(join(folderWith({ "app.yaml": mended }), "app.yaml"))).toMatchObject({ stdout: "Starting web.\n" });
});
