import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { issue } from "saywhy";
import { expect, test } from "vitest";
import { folderWith, saywhy } from "../cli/support.js";
import { built } from "./support.js";

function project(files) {
  const root = folderWith(files);
  const out = join(root, "built");
  return {
    root,
    out,
    build: (...flags) => saywhy("build", join(root, "locales"), "--out", out, ...flags),
    output: () => Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")])),
  };
}
const MODULES = { "package.json": '{ "type": "module" }', "locales/de.ftl": "taken = Vergeben.\n" };

test("it writes a module with types for each language, for a loader and for a server", async () => {
  const { build, output, out } = project(MODULES);
  expect(await build()).toEqual({ status: 0, output: `Built en, de in ${out}`, warnings: [] });
  expect(Object.keys(output()).join(" ")).toBe(
    "all.d.ts all.js codes.d.ts de.d.ts de.js en.d.ts en.js index.d.ts index.js",
  );
});

test("in a CommonJS project, a folder of its own is marked as ES modules", async () => {
  const [alone, shared] = [{}, { "built/mine.js": "" }].map((more) =>
    project({ ...MODULES, "package.json": "{}", ...more }),
  );
  await Promise.all([alone.build(), shared.build()]);
  expect(JSON.parse(alone.output()["package.json"])).toEqual({ type: "module" });
  expect(shared.output()["package.json"]).toBeUndefined();
});

test("a later build removes what is stale, and touches neither what is unchanged nor what is not its own", async () => {
  const { build, output, out, root } = project({
    ...MODULES,
    "locales/fr.ftl": "taken = Pris.\n",
    "built/it.js": "mine",
  });
  await build();
  const { ino } = statSync(join(out, "de.js"));
  rmSync(join(root, "locales/fr.ftl"));
  await build();
  expect(Object.keys(output()).filter((name) => /^(fr|it)/.test(name))).toEqual(["it.js"]);
  expect(statSync(join(out, "de.js")).ino).toBe(ino);
  const before = output();
  expect(await build("--locales", "it")).toMatchObject({
    status: 2,
    warnings: [expect.stringContaining("it.js: saywhy did not write this")],
  });
  expect(output()).toEqual(before);
});

const doubling = Array.from({ length: 30 }, (_, at) => `m${at} = { m${at + 1} }{ m${at + 1} }\n`).join("");

test.each([
  ["a = b\nbroken = { $x\n", /de\.ftl:\d:\d+: error: .* \[syntax\]/],
  [Buffer.from("a = b\nc = grün\n", "latin1"), /de\.ftl:2:7: error: this is not UTF-8/],
  ["a = b\n\nc = { -brand }\n", /de\.ftl:3:1: error: c: there is no -brand \[unknown-reference\]/],
  ["a = { b }\nb = { PLATFORM() }\n", /de\.ftl:2:1: error: b: there is no function PLATFORM\(\).*--function/],
  ["a = x { b }\nb = y { a }\n", /de\.ftl:2:1: error: b: a includes itself/],
  ["-a = x\n-b = { -a } { $case }\nc = { -b }\n", /de\.ftl:2:1: error: -b: \$case is lost/],
  [`${doubling}m30 = ha\n`, /too many placeables/],
])("a broken file fails with its line, and leaves the last output whole: %#", async (source, expected) => {
  const { build, output, root } = project(MODULES);
  await build();
  const before = output();
  writeFileSync(join(root, "locales/de.ftl"), source);
  expect(await build()).toMatchObject({ status: 1, output: expect.stringMatching(expected) });
  expect(output()).toEqual(before);
});

test.each([
  [["--locales", "tlh"], "there are no messages for tlh"],
  [["--locales", "de,../x"], '"../x" is not a language tag'],
  [["--fallback", "german!"], "is not a language tag"],
  [["--schema", "absent.js"], "absent.js: no such file"],
  [["second"], "build needs one folder"],
])("%j is a wrong call", async (flags, problem) => {
  expect(await project(MODULES).build(...flags)).toMatchObject({
    status: 2,
    warnings: [expect.stringContaining(problem)],
  });
});

test("a translator's text stays text", () => {
  const text =
    "`); throw 1; // */ \\ \" ' </script><!-- import.meta.env process.env.X \u2028 \u202e //# sourceMappingURL=x";
  const { files, module } = built(folderWith({ "de.ftl": `constructor = ${text}\n    .toString = x\n` }));
  const t = module("de").default();
  expect(t(issue("constructor"), [])).toBe(text);
  expect(t(issue("valueOf"), [])).toBe(t(issue("invalid"), []));
  expect(files["de.js"]).not.toMatch(/<|import\.meta|process\.env|sourceMappingURL|[\u2028\u202e]/);
});
