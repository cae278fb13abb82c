import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PEERS } from "../../scripts/peers.js";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { exports, peerDependencies, peerDependenciesMeta } = JSON.parse(read("package.json"));

test("no peer can block an install", () => {
  for (const [name, range] of Object.entries(peerDependencies)) {
    expect([name, range, peerDependenciesMeta[name]]).toEqual([name, "*", { optional: true }]);
  }
});

test.each(Object.entries(PEERS))(
  "%s checks its peer in Node, and the docs give the version",
  (entry, { name, oldest }) => {
    expect(peerDependencies).toHaveProperty([name]);
    expect(exports[`./${entry}`].import.node).toBe(`./dist/${entry}.node.js`);
    expect(read("docs/runtimes.md")).toContain(`| \`${entry}\` | \`${name}\` | ${oldest} |`);
  },
);
