import { join } from "node:path";
import { expect, test } from "vitest";
import { wantsColor } from "../../src/cli/command";
import { folderWith, saywhy, saywhyOn } from "./support.js";

const FILES = { "ja.ftl": "a = 甲\nemail = 全角 { $min } \x1b[2J。\n", "en.ftl": "a = A\nb = B" };

test("on a terminal a finding shows its line, and what a file lacks has none", async () => {
  const folder = folderWith(FILES);
  const { output } = await saywhyOn({ isTerminal: true, color: false })("check", folder);
  expect(output.replaceAll(join(folder, "ja.ftl"), "ja.ftl")).toBe(
    [
      "ja.ftl:1:1: error: ja lacks b, which en has [missing-message]",
      "",
      "ja.ftl:2:14: error: email is not given $min [unknown-variable]",
      "    1 | a = 甲",
      "    2 | email = 全角 { $min } \\u001b[2J。",
      "      |                ^^^^",
      "",
      "2 files: 2 errors, 0 warnings",
    ].join("\n"),
  );
});

test("color comes only where it is wanted, and piped output has one line a finding", async () => {
  const folder = folderWith(FILES);
  expect((await saywhyOn({ isTerminal: true, color: true })("check", folder)).output).toContain("\x1b[1;31merror:");
  const piped = await saywhy("check", folder);
  expect(piped.output.split("\n")).toHaveLength(3);
  expect(await saywhyOn({ isTerminal: true, color: true })("check", folder, "--output", "text")).toEqual(piped);
});

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ NO_COLOR: "1" }, true, false],
  [{ NO_COLOR: "" }, true, true],
  [{ TERM: "dumb" }, true, false],
  [{ FORCE_COLOR: "1" }, false, true],
  [{ FORCE_COLOR: "0" }, true, false],
])("with %j, on a terminal %s, color is %s", (env, isTerminal, expected) => {
  expect(wantsColor(env, isTerminal)).toBe(expected);
});
