import * as s from "saywhy";
import { formatDiagnostics } from "saywhy/diagnostics";
import { expect, test } from "vitest";
import { diagnosed, english, formats, shown } from "./support.js";

const { json, yaml } = formats;
const Row = s.tuple([s.unknown(), s.number()]);
const frameOf = (schema, text, format) => shown(schema, text, format).split("\n").slice(1);

test("a frame has the place, the sentence, the line and the one above", () => {
  const App = s.object({ services: s.array(s.object({ name: s.string(), replicas: s.number() })) });
  const found = diagnosed(App, `${"\n".repeat(23)}services:\n  - name: web\n    replcias: 3\n`, yaml);
  const expected = [
    "app.yaml:26:5: Change “replcias” to “replicas”.",
    "   25 |   - name: web",
    "   26 |     replcias: 3",
    "      |     ^^^^^^^^",
  ].join("\n");
  expect(formatDiagnostics(found, english, { file: "app.yaml" })).toBe(expected);
  expect(formatDiagnostics(JSON.parse(JSON.stringify(found)), english, { file: "app.yaml" })).toBe(expected);
  const colored = formatDiagnostics(found, english, { file: "app.yaml", color: true });
  expect(colored).toContain("\x1b[1;31m^^^^^^^^\x1b[0m");
  expect(
    colored
      .split("\x1b")
      .join("")
      .replace(/\[[\d;]+m/g, ""),
  ).toBe(expected);
});

test.each([
  ["日本語", 6],
  ["ＡＢ", 4],
  ["😀", 2],
  ["👩‍👩‍👧", 2],
  ["👍🏽", 2],
  ["🇩🇪🇫🇷", 4],
  ["❤️", 2],
  ["1️⃣", 2],
  ["e\u0301©", 2],
  ["한".normalize("NFD"), 2],
])("%s takes %i cells, before the mark and in it", (text, width) => {
  expect(frameOf(Row, `["${text}","${text}"]`, json)[1]).toBe(
    `      | ${" ".repeat(width + 4)}${"^".repeat(width + 2)}`,
  );
});

test("tabs, line ends and encodings do not move the mark", () => {
  const text = '[\r\n\t1,\r\n\t\t"x"\r\n]';
  const expected = ["    2 |     1,", '    3 |         "x"', "      |         ^^^"];
  for (const source of [text, `\uFEFF${text}`, Buffer.from(text, "utf16le").swap16()]) {
    expect(frameOf(Row, source, json)).toEqual(expected);
  }
});

test("a long line is cut round the place, and no character is cut in two", () => {
  for (const padding of ["", " "]) {
    const long = `"${"😀".repeat(5000)}"`;
    const [line, mark] = frameOf(
      s.tuple([s.string(), s.number(), s.string()]),
      `[${long},${padding}true,${long}]`,
      json,
    );
    expect(line).toMatch(/^ {4}1 \| …😀{15,25}", ?true,"😀{25,40}…$/u);
    expect(mark).toBe(`      | ${" ".repeat(line.indexOf("true") - 8)}^^^^`);
  }
});

test("a value of several lines is marked on its first", () => {
  expect(frameOf(s.array(s.number(), s.minItems(3)), "- 1\n- 2", yaml)).toEqual(["    1 | - 1", "      | ^^^"]);
});

test("a related place is marked too, on its own line or the same", () => {
  expect(frameOf(s.unknown(), "a: 1\nb: 2\nc: 3\na: 4", yaml)).toEqual([
    ...["    1 | a: 1", "      | -", "  ..."],
    ...["    3 | c: 3", "    4 | a: 4", "      | ^"],
  ]);
  expect(frameOf(s.unknown(), "[1,]", json)).toEqual(["    1 | [1,]", "      |   -", "      |    ^"]);
});

test("nothing in a file or its name can drive the terminal", () => {
  const found = diagnosed(s.object({}), '{"\\u001b[2J\u202e\u009b\u200b": 1}', json);
  const output = formatDiagnostics(found, english, { file: "a\x1b\n.json" });
  expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(output.split("\n").slice(1)).toEqual([
    '    1 | {"\\u001b[2J\\u202e\\u009b\\u200b": 1}',
    `      |  ${"^".repeat(29)}`,
  ]);
});
