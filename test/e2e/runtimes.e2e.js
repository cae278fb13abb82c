// The packed package in bundles, and in workerd, which runs Cloudflare Workers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PEERS } from "../../scripts/peers.js";
import { asJson, asMultipart, errorsIn, FORM_TYPE, JSON_TYPE, send } from "../http/client.js";
import { mainJob } from "../runtimes/job.js";
import { parsersJob } from "../runtimes/parsers.js";
import { createApp, root, run } from "./support/app.js";

let app;
beforeAll(async () => {
  const parsers = Object.values(PEERS).filter(({ reexports }) => reexports);
  app = await createApp({
    packages: ["workerd@1", "hono@4", ...parsers.map(({ name, oldest }) => `${name}@^${oldest}`)],
  });
  cpSync(join(root, "test/runtimes"), app.folder, { recursive: true });
});
afterAll(() => app?.remove());

const bundle = (entry, outfile, settings) =>
  build({ absWorkingDir: app.folder, entryPoints: [entry], outfile, bundle: true, logLevel: "silent", ...settings });

describe("a bundle, run where no package is installed", () => {
  const work = 'console.log(validateText(s.unknown(), "a: 1", yaml).value.a, typeof validator);';
  const sources = {
    "import.mjs": `import * as s from "saywhy"; import { validateText } from "saywhy/input";
      import yaml from "saywhy/formats/yaml"; import { validator } from "saywhy/hono"; ${work}`,
    "require.cjs": `const s = require("saywhy"), { validateText } = require("saywhy/input");
      const yaml = require("saywhy/formats/yaml"), { validator } = require("saywhy/hono"); ${work}`,
  };
  // With any `conditions`, esbuild drops "module" and takes the files that are meant for Node itself.
  const targets = [{ platform: "browser" }, { platform: "node" }, { platform: "node", conditions: [] }];

  test.each(Object.keys(sources).flatMap((entry) => targets.map((target) => [entry, target])))(
    "%s, %j",
    async (entry, target) => {
      const folder = mkdtempSync(join(tmpdir(), "saywhy-bundle-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      app.write(sources);
      await bundle(entry, join(folder, "app.cjs"), target);
      expect(await run(folder, "node", "app.cjs")).toEqual({ stdout: "1 function\n", stderr: "" });
    },
  );
});

describe("workerd", () => {
  // It listens on loopback, and its "internet" is a network that allows no address.
  const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (modules = [(name = "main", esModule = embed "bundle.js")], compatibilityDate = "2025-01-01")),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;
  let server;
  let ask;

  beforeAll(async () => {
    await bundle("worker.js", "bundle.js", { format: "esm", conditions: ["workerd", "worker", "browser"] });
    app.write({ "config.capnp": CONFIG });
    const binary = createRequire(join(app.folder, "package.json"))("workerd").default;
    const stdio = ["ignore", "ignore", "inherit", "pipe"];
    server = spawn(binary, ["serve", "config.capnp", "--control-fd=3"], { cwd: app.folder, stdio });
    const [report] = await Promise.race([once(server.stdio[3], "data"), once(server, "exit")]);
    const { port } = JSON.parse(report);
    expect(port, "workerd did not start").toBeGreaterThan(0);
    ask = (request) => send(port, request);
  });
  afterAll(() => server?.kill("SIGKILL"));

  test("the main job and every parser give what they give in Node", async () => {
    expect((await ask({ method: "GET", path: "/job" })).body).toEqual({ main: mainJob(), parsers: parsersJob() });
  });

  test.each([
    ["JSON", asJson({ name: "Zoë" }), {}],
    ["gzip", { type: JSON_TYPE, body: gzipSync('{"name":"Zoë"}'), headers: { "content-encoding": "gzip" } }, {}],
    ["a form in windows-1252", { type: `${FORM_TYPE}; charset=windows-1252`, body: "name=Zo%EB" }, {}],
    [
      "a file",
      asMultipart([
        ['name="name"', "Zo\xc3\xab"],
        ['name="file"; filename="a"', "text"],
      ]),
      { file: "text" },
    ],
  ])("a request with %s is read", async (_, request, more) => {
    expect((await ask(request)).body).toEqual({ name: "Zoë", ...more });
  });

  test("an invalid request is answered in its language", async () => {
    const { status, headers, body } = await ask({ ...asJson({ name: "Ян" }), headers: { "accept-language": "ru" } });
    expect([status, headers["content-language"], ...errorsIn(body)]).toEqual([422, "ru", "body name min-length"]);
    expect(body.errors[0].message).toMatch(/3.символ/);
  });
});
