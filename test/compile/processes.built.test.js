import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

/** What a script prints, with the package as `s` and `compile`. */
function printed(script, ...flags) {
  const source = `import * as s from "saywhy"; import { compile } from "saywhy/compile";
    const show = (...call) => console.log(s.formatText(s.validate(...call).errors, ({ code }) => code, { oneLine: true }));
    ${script}`;
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "--input-type=module", "--eval", source], {
    encoding: "utf8",
  });
  return (stdout + stderr).trim().split("\n");
}

test("where code generation is forbidden it falls back", () => {
  expect(printed("show(compile(s.object({ a: s.number() })), {})", "--disallow-code-generation-from-strings")).toEqual([
    "a: required",
  ]);
});

test("a frozen Object.prototype stops no key", () => {
  const script = `Object.freeze(Object.prototype);
    const input = JSON.parse('{"constructor":1,"toString":"x","valueOf":2}');
    const schema = s.object({ toString: s.number(), valueOf: s.number() });
    for (const each of [schema, compile(schema), s.record(s.string(), s.number())]) show(each, input);
    const { errors } = s.validate(schema, input);
    console.log(Object.keys(s.flatten(s.merge(s.deserialize(s.serialize(errors))))).join());
    console.log(JSON.stringify(s.parse(compile(schema), { ...input, toString: 3 }, { unknownKeys: "keep" })));`;
  expect(printed(script)).toEqual([
    "toString: type; constructor: unknown-key",
    "toString: type; constructor: unknown-key",
    "toString: type",
    "toString,constructor",
    '{"toString":3,"valueOf":2,"constructor":1}',
  ]);
});

test("a schema of the CJS build can be compiled by the ESM build", () => {
  const script = `const c = (await import("node:module")).createRequire(import.meta.url)("saywhy");
    const schema = c.set(c.string(), c.maxItems(1));
    for (const each of [schema, compile(schema)]) show(each, new Set([1, 2]));`;
  expect(printed(script)).toEqual(Array(2).fill("max-items; 0: type; 1: type"));
});
