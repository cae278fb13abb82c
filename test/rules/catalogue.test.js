import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import { families, shapesOfCodes } from "../../scripts/catalogue.js";
import { ruleSources, rulesDoc } from "../../scripts/rules-doc.js";
import * as exported from "../../src/rules/index";

const rules = families.flatMap((family) => family.rules);
const onError = vi.fn();
const localizer = createLocalizer({ locales, onError });
const issuesOf = (schema, input) => s.entries(s.validate(schema, input).errors ?? s.merge()).map(([, issue]) => issue);

describe.each(rules)("$name", ({ schema, good, bad, code, params }) => {
  test("passes and fails the right values, compiled too", () => {
    const wrapped = s.array(schema());
    for (const each of [wrapped, compile(wrapped)]) {
      for (const input of good) expect(issuesOf(each, [input]), `${JSON.stringify(input, String)}`).toEqual([]);
      for (const input of bad)
        expect(issuesOf(each, [input]), `${JSON.stringify(input, String)}`).toEqual([{ code, params }]);
    }
  });

  test("refuses a message in place of its options", () => {
    expect(() => schema("Text.")).toThrow("{ message }");
  });

  test("takes wording options, and is worded in every language", () => {
    expect(issuesOf(schema({ code: "mine", messageId: "id" }), bad[0])).toEqual([
      { code: "mine", baseCode: code, messageId: "id", params },
    ]);
    const [issue] = issuesOf(schema(), bad[0]);
    for (const { tag } of locales)
      expect(localizer.for(tag)(issue, ["a"])).not.toBe(localizer.for(tag)(s.issue("invalid"), []));
    expect(onError).not.toHaveBeenCalled();
  });
});

test("hasKey takes only a key of the value's own", () => {
  const schema = s.record(s.string(), s.number(), s.hasKey("toString"));
  for (const each of [schema, compile(schema)])
    expect([s.is(each, {}), s.is(each, { toString: 1 })]).toEqual([false, true]);
});

test("every rule is in the catalogue, or on the page about schemas", () => {
  const page = readFileSync(new URL("../../docs/schemas.md", import.meta.url), "utf8");
  const others = Object.keys(exported).filter((name) => !rules.some((rule) => rule.name === name));
  expect(others.filter((name) => !page.includes(`\`${name}(`))).toEqual([]);
});

test("docs/rules.md is up to date (npm run docs)", () => {
  expect(readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8")).toBe(rulesDoc);
});

test("each rule's doc comment has its English message (npm run docs)", () => {
  for (const { text, commented } of ruleSources) expect(text).toBe(commented);
  const all = ruleSources.map(({ text }) => text).join("");
  const says = (name) => new RegExp(`Says: ".+"\\s+\\*/\\nexport (const|function) ${name}\\b`).test(all);
  expect(rules.map(({ name }) => name).filter((name) => !says(name))).toEqual([]);
});

test("the catalogue shows every param that a rule's code declares", () => {
  const file = fileURLToPath(new URL("../../src/errors/codes.ts", import.meta.url));
  const program = ts.createProgram([file], { types: [], lib: ["lib.es5.d.ts"] });
  const checker = program.getTypeChecker();
  const declared = program.getSourceFile(file).statements.find(({ name }) => name?.text === "IssueParams");
  const codes = checker.getTypeAtLocation(declared);
  for (const [code, shapes] of Object.entries(shapesOfCodes())) {
    const names = checker.getTypeOfSymbol(codes.getProperty(code)).getProperties();
    const shown = new Set(shapes.flatMap(({ params }) => Object.keys(params)));
    expect([...shown].sort(), code).toEqual(names.map(({ name }) => name).sort());
  }
});
