import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/fingerprint.js";
import { importProblems, LAYERS } from "../scripts/import-rules.js";

const textsIn = (folder, pattern) =>
  new Map(
    readdirSync(join(root, folder), { recursive: true })
      .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
      .filter((file) => pattern.test(file))
      .map((file) => [file, readFileSync(join(root, file), "utf8")]),
  );

test("imports point only to earlier layers, and make no circle", () => {
  expect(importProblems(textsIn("src", /\.ts$/))).toEqual([]);
});

test("each kind of wrong import is found, of types too", () => {
  const sources = {
    "src/errors/a.ts": 'import type { B } from "./b"; export { c } from "../rules/c";',
    "src/errors/b.ts": 'export type B = import("./a").A;',
    "src/rules/c.ts": 'import "yaml";',
    "src/input/d.ts": 'import "yaml"; import "node:fs";',
    "src/other/e.ts": "",
  };
  expect(importProblems(new Map(Object.entries(sources)))).toEqual([
    "src/errors/a.ts imports src/rules/c.ts, of a later layer",
    "src/rules/c.ts may not import yaml",
    "src/input/d.ts may not import node:fs",
    "src/other/e.ts is in no layer",
    "a circle: src/errors/a.ts → src/errors/b.ts → src/errors/a.ts",
  ]);
});

test("the architecture page lists the layers in their order", () => {
  const page = readFileSync(join(root, "docs/architecture.md"), "utf8");
  expect([...page.matchAll(/^\| `([\w-]+)\/` \|/gm)].map(([, folder]) => folder)).toEqual(LAYERS);
});

test("only tests that get a current build start other processes", () => {
  const starting = [...textsIn("test", /(?<!\.built)\.test\.js$/)].filter(([, text]) =>
    /node:child_[p]rocess/.test(text),
  );
  expect(starting.map(([file]) => file)).toEqual([]);
});
