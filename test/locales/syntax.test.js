import * as ftl from "@fluent/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSource } from "../../src/fluent/source";

// The localizer has a small parser, and @fluent/syntax is the judge of it.

const settings = { seed: 7, numRuns: Number(process.env.RUNS ?? 3000) };
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const some = (part, minLength, maxLength) => fc.array(part, { minLength, maxLength }).map((all) => all.join(""));
const of = fc.constantFrom;

const gap = of("", " ", " ", "\n ", "\n");
const text = of(
  "x",
  "Größe 1",
  "a = b",
  "a.b",
  "x [y] *",
  '"',
  "#",
  "\\",
  "x\ty",
  "-> x",
  "x\n  y",
  "x\n\n  # y",
  "x\n  \u3000y",
  "x\n    y\n  x",
);
const inline = of(
  "$n",
  "$a-b",
  '"{"',
  '"\\u00e9\\""',
  "1.5",
  "-1",
  "m",
  "m.a",
  "-t",
  '-t(a: "b")',
  "F()",
  "F($n, a: 1)",
  "F(G($n),)",
  "{ $n }",
  "F(\n$n\n)",
);
const { pattern } = fc.letrec((tie) => ({
  pattern: some(fc.oneof({ maxDepth: 2 }, text, joined("{", gap, inline, gap, "}"), tie("select")), 1, 2),
  variant: joined("[", of("one", "0", " a-b ", "-1.5"), "]", of("", " ", "\n  "), tie("pattern")),
  select: joined(
    "{",
    gap,
    of("$n", "F($n)", "-t.a", '"a"'),
    " ->",
    some(joined(of("\n ", "\n"), tie("variant")), 0, 1),
    of("\n *", "\n*"),
    tie("variant"),
    of("\n}", "\n }"),
  ),
}));
const attribute = (name) => joined(of("\n  .", "\n."), name, of(" = ", "="), pattern);
const more = some(attribute("with-b"), 0, 1);
const entry = fc.oneof(
  joined(of("a", "b-c_1", "-t"), of(" = ", "=", " =\n  "), pattern, some(attribute("k"), 0, 1), more),
  joined("m =", attribute("k"), more),
  of("# c", "## c {", "#", "", "  "),
);
// Each x and y becomes a character of its own, by which its text can be traced.
// Attributes get names of their own, since in Fluent a second of one name replaces the first.
const valid = some(joined(entry, "\n"), 1, 3).map((source) =>
  source
    .replace(/\.(?:k|with-b)/g, (name, at) => name + at)
    .replace(/[xy]/g, (_, at) => String.fromCharCode(0x4e00 + at)),
);
const marksIn = (value) => (JSON.stringify(value).match(/\p{Script=Han}/gu) ?? []).join("");
const damaged = fc
  .tuple(
    valid,
    fc.nat(),
    fc.nat(2),
    of("", "{", "}", "\n", "\t", "*", "[", "]", "$", ".", "=", '"', "(", ")", ",", ":", " ", "#", "-", "x", "\u00a0"),
  )
  .map(
    ([source, at, cut, added]) =>
      source.slice(0, at % source.length) + added + source.slice((at % source.length) + cut),
  );

// Both parsers' trees in one plain form, with every space and line break.

const merged = (parts) =>
  parts.reduce((all, part) => {
    if (typeof part === "string" && typeof all.at(-1) === "string") all[all.length - 1] += part;
    else all.push(part);
    return all;
  }, []);

function ofOurs(node) {
  if (node === null) return null;
  if (typeof node === "string") return [node];
  if (Array.isArray(node)) return merged(node.map((each) => (typeof each === "string" ? each : ofOurs(each))));
  if (node.type === "str" || node.type === "num") return node.value;
  if (node.type === "narg") return [node.name, ofOurs(node.value)];
  if (node.type !== "select") return [node.type, node.name, node.attr ?? null, (node.args ?? []).map(ofOurs)];
  return [ofOurs(node.selector), node.star, node.variants.map(({ key, value }) => [key.value, ofOurs(value)])];
}

const REFERENCES = {
  VariableReference: "var",
  MessageReference: "mesg",
  TermReference: "term",
  FunctionReference: "func",
};

function ofJudge(node) {
  if (node === null) return null;
  if (node.type === "Pattern") return merged(node.elements.map(ofJudge));
  if (node.type === "TextElement") return node.value;
  if (node.type === "Identifier") return node.name;
  if (node.type === "Placeable") return ofJudge(node.expression);
  if (node instanceof ftl.BaseLiteral) return node.parse().value;
  if (node.type === "NamedArgument") return [node.name.name, ofJudge(node.value)];
  if (node.type === "SelectExpression") {
    const variants = node.variants.map(({ key, value }) => [ofJudge(key), ofJudge(value)]);
    return [ofJudge(node.selector), node.variants.findIndex((variant) => variant.default), variants];
  }
  const given = [...(node.arguments?.positional ?? []), ...(node.arguments?.named ?? [])];
  return [REFERENCES[node.type], node.id.name, node.attribute?.name ?? null, given.map(ofJudge)];
}

function read(source) {
  const errors = [];
  const entries = parseSource(source, "en", (error) => errors.push(error));
  return {
    errors,
    entries,
    traced: entries.map((each) => [each.id, marksIn([each.value, each.attributes])]),
    whole: entries.map(({ id, value, attributes }) => [
      id,
      ofOurs(value),
      Object.entries(attributes).map(([name, pattern]) => [name, ofOurs(pattern)]),
    ]),
  };
}

function judge(source) {
  const { body } = ftl.parse(source, { withSpans: false });
  const whole = body
    .filter(({ id }) => id)
    .map((each) => [
      (each instanceof ftl.Term ? "-" : "") + each.id.name,
      ofJudge(each.value),
      [...new Map(each.attributes.map(({ id, value }) => [id.name, ofJudge(value)]))],
    ]);
  return { whole, isValid: !body.some((each) => each instanceof ftl.Junk) };
}

test("valid Fluent is accepted, and read exactly as the judge reads it", () => {
  fc.assert(
    fc.property(valid, (source) => {
      const { whole, isValid } = judge(source);
      expect(isValid).toBe(true);
      expect(read(source)).toMatchObject({ errors: [], whole });
    }),
    settings,
  );
});

// The small parser forgives some slips, such as `#note`, which is harmless so long as the text stays where it was written.
test("a slip is reported, or else no text is lost or joins another message", () => {
  fc.assert(
    fc.property(damaged, (source) => {
      const { errors, traced } = read(source);
      if (errors.length) return;
      const written = source.split(/^(?=#|-?[a-z][\w-]* *=)/im).flatMap((part) => {
        const id = /^[\w-]+/.exec(part)?.[0];
        const marks = marksIn(part.replace(/^#.*/, ""));
        return id || marks ? [[id, marks]] : [];
      });
      expect(traced).toEqual(written);
    }),
    settings,
  );
});

test("a slip that leaves valid Fluent is accepted, unless it is an indent that only looks like spaces", () => {
  fc.assert(
    fc.property(damaged, (source) => {
      const { whole, isValid } = judge(source);
      if (isValid && !/^ *[\t\u00a0]/m.test(source)) expect(read(source)).toMatchObject({ errors: [], whole });
    }),
    settings,
  );
});

test.each([
  ["a = A\n# b = B\n    .labelled = BB\nc = C", 'line 3: syntax error: "    .labelled = BB"'],
  ["a = A\n# b =\n    BB\nc = C", 'line 3: syntax error: "    BB"'],
  ["a = A\nb = B\n  \tBB\nc = C", "line 3: indent with spaces, not a tab"],
  ["a = A\nb = B\n  \t.labelled = BB\nc = C", "line 3: indent with spaces, not a tab"],
  ["a = A\nb = B\n  * BB\nc = C", "line 2: syntax error"],
  ["a = A\nb: B\nc = C", "line 2: syntax error"],
])("%j is reported, and its neighbours are untouched", (source, problem) => {
  const { errors, entries } = read(source);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(problem)]);
  expect(entries).toEqual(read("a = A\nc = C").entries);
});

test.each(["#note\na = A", "# one\u2028two\na = A", "a = A\n\t\n"])("%j is forgiven", (source) => {
  expect(read(source)).toEqual(read("a = A"));
});

test.each(["\u3000", "\u00a0", "\u2003"])("a line that starts with %j after its indent keeps it", (space) => {
  const source = `a =\n    ${space}全角\n    ${space}{ $n }の行\n    .b = B\nc = C`;
  expect(read(source)).toMatchObject({ errors: [], whole: judge(source).whole });
});

test.each([
  ["a = A\n\n\u3000AA", 'line 3: indent with spaces, not a no-break or wide space: "\u3000AA"'],
  ["a = A\n  AA\n  \u3000[注] AA", "line 3: indent with spaces, not a no-break or wide space"],
  ["\na = { $n -> }", "line 2: syntax error"],
  ["a = { F({ $n ->\n }) }", "line 1: syntax error"],
])("%j is reported with its line and cause", (source, problem) => {
  expect(read(source).errors.map(({ message }) => message)).toEqual([expect.stringContaining(problem)]);
});

test.each(
  Object.entries({
    braces: `a = ${"{".repeat(100_000)}`,
    calls: `a = { ${"F(".repeat(100_000)}`,
    variants: `a = ${"{ $n ->\n *[a] ".repeat(20_000)}`,
    "a string": `a = { "${"\\".repeat(100_001)}" }`,
  }),
)("%s without end are one error, and the next entry is read", (_, source) => {
  const { errors, traced } = read(`${source}\nb = B`);
  expect([errors.length, traced]).toEqual([1, [["b", ""]]]);
});

test("any text at all gives entries or errors, with lines that exist", () => {
  const piece = fc.oneof(
    of(...'{}[]*.=$-#"(),:\\ \t\n\r\u3000\u2028\ufeff', "a", "F", "->", "\n "),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(some(piece, 0, 30), (source) => {
      const lines = source.split(/\r\n?|\n/).length;
      for (const { line } of read(source).errors) expect(line >= 1 && line <= lines).toBe(true);
    }),
    settings,
  );
});
