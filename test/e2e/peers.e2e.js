// The packed package beside other versions of its optional peers than the checkout has.
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PEERS } from "../../scripts/peers.js";
import { createApp, root } from "./support/app.js";

const oldest = (...entries) => entries.map((entry) => `${PEERS[entry].name}@${PEERS[entry].oldest}`);
const nest = (version) => [
  ...["common", "core", "platform-express", "platform-fastify"].map((name) => `@nestjs/${name}@${version}`),
  ...["rxjs@7", "class-validator@0.14", "class-transformer@0.5"],
];
const PARSERS = Object.keys(PEERS).filter((entry) => PEERS[entry].reexports);

/** Installs the packages for the tests of one `describe`, with copies of the tests that run there. */
function installed(packages) {
  const app = {};
  beforeAll(async () => {
    Object.assign(app, await createApp({ packages, files: { "package.json": '{ "type": "module" }' } }));
    for (const folder of ["frontend", "http", "runtimes"]) {
      cpSync(join(root, "test", folder), join(app.folder, folder), { recursive: true });
    }
  });
  afterAll(() => app.remove?.());
  return app;
}

/** Runs tests in the app, where every import is of what was installed there. Gives the names of those that passed. */
async function passing(app, ...filters) {
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  const flags = ["--reporter=json", "--maxWorkers=1", "--no-isolate", "--testTimeout=60000", "--hookTimeout=60000"];
  const { code, stdout, stderr } = await app.run("node", vitest, "run", ...flags, ...filters);
  const files = JSON.parse(stdout.slice(stdout.indexOf('{"num'))).testResults;
  const tests = files.flatMap((file) => file.assertionResults);
  const failed = tests.filter(({ status }) => status === "failed");
  expect(files.flatMap(({ message }) => message || [])).toEqual([]);
  expect(
    failed.slice(0, 20).map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages[0].split("\n")[0]}`),
  ).toEqual([]);
  expect(code, stderr).toBeUndefined();
  return tests.filter(({ status }) => status === "passed").map(({ fullName }) => fullName);
}

async function expectHttpToPass(app, servers, ...filters) {
  const passed = await passing(app, "http/frameworks", "http/idioms", "http/nest", ...filters);
  for (const server of servers)
    expect(passed.filter((name) => name.includes(server)).length, server).toBeGreaterThan(100);
}

const NESTS = ["Nest on Express", "Nest on Fastify"];
const ALL = ["'Hono", "'Express", "'Fastify", ...NESTS];

async function loading(app, entry) {
  const load = (call) => app.run("node", "--input-type=commonjs", "--eval", `${call}("saywhy/${entry}")`);
  return (await Promise.all([load("import"), load("require")])).map(
    ({ stderr }) => /^Error: (.*)/m.exec(stderr)?.[1] ?? stderr,
  );
}

describe("the oldest frameworks, beside parsers that are too old", () => {
  const app = installed([
    ...oldest("express", "fastify", "hono"),
    ...nest(PEERS.nest.oldest),
    ...["reflect-metadata@0.1", "@hono/node-server@1", "yaml@1.10.2", "@msgpack/msgpack@2.8.0"],
  ]);

  test("Express 4, Fastify 4, Nest 10 and Hono 4.0 pass the HTTP tests", () => expectHttpToPass(app, ALL));

  test.each([
    ["formats/yaml", "yaml 2.6.0 or later, but 1.10.2 is installed. Update it: npm install yaml@2"],
    [
      "formats/msgpack",
      "@msgpack/msgpack 3.1.0 or later, but 2.8.0 is installed. Update it: npm install @msgpack/msgpack@3",
    ],
  ])("%s says which version it needs", async (entry, advice) => {
    expect(await loading(app, entry)).toEqual(Array(2).fill(`saywhy/${entry} needs ${advice}`));
  });
});

describe("the oldest parsers, and Nest 11", () => {
  const app = installed([
    ...oldest(...PARSERS),
    ...nest(11),
    ...["reflect-metadata@0.2", "express@4", "fastify@4", "hono@4.6.0", "@hono/node-server@1"],
  ]);

  test("each parser does its job", async () => {
    expect(await passing(app, "runtimes/parsers")).toHaveLength(1);
  });

  test("Nest 11, the last Express 4 and Fastify 4, and Hono 4.6 pass the HTTP tests", () => expectHttpToPass(app, ALL));
});

describe("the oldest react-hook-form", () => {
  const app = installed([...oldest("react-hook-form"), "react@18", "@tanstack/react-form@1", "zod@4"]);

  test("takes the resolver and a server's errors", async () => {
    expect((await passing(app, "frontend/hook-form")).length).toBeGreaterThan(5);
  });
});

describe("the newest frameworks", () => {
  const app = installed([
    ...nest(12),
    "reflect-metadata@0.2",
    "express@5",
    "fastify@5",
    "hono@5",
    "@hono/node-server@2",
  ]);

  test("Express 5, Fastify 5, Nest 12 and Hono 5 pass the HTTP tests", () => expectHttpToPass(app, ALL));

  test("saywhy/nest loads without class-validator", async () => {
    const folder = join(app.folder, "node_modules/class-validator");
    renameSync(folder, `${folder}-hidden`);
    onTestFinished(() => renameSync(`${folder}-hidden`, folder));
    expect(await loading(app, "nest")).toEqual(["", ""]);
  });
});

describe("peers that are a little too old", () => {
  const app = installed(["hono@3.12.12", "@msgpack/msgpack@3.0.1"]);

  test.each([
    ["hono", /^saywhy\/hono needs hono 4\.0\.0 or later, but 3\.12\.12 is installed/],
    ["formats/msgpack", /needs @msgpack\/msgpack 3\.1\.0 or later, but 3\.0\.1 is installed/],
  ])("%s says which version it needs", async (entry, advice) => {
    expect(await loading(app, entry)).toEqual(Array(2).fill(expect.stringMatching(advice)));
  });

  test("an adapter loads without its framework, which may be installed elsewhere", async () => {
    expect(await loading(app, "express")).toEqual(["", ""]);
  });
});
