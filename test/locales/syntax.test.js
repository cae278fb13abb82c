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
const text = of("x", "Größe 1", "a = b", "a.b", "x [y] *", '"', "#", "\\", "x\ty", "-> x", "x\n  y", "x\n\n  # y");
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

function read(source) {
  const errors = [];
  const entries = parseSource(source, "en", (error) => errors.push(error));
  return { errors, entries, traced: entries.map((each) => [each.id, marksIn([each.value, each.attributes])]) };
}

function judge(source) {
  const { body } = ftl.parse(source, { withSpans: false });
  const traced = body
    .filter(({ id }) => id)
    .map((each) => [(each instanceof ftl.Term ? "-" : "") + each.id.name, marksIn([each.value, each.attributes])]);
  return { traced, isValid: !body.some((each) => each instanceof ftl.Junk) };
}

test("valid Fluent is accepted, entry for entry and with all its text", () => {
  fc.assert(
    fc.property(valid, (source) => {
      const { traced, isValid } = judge(source);
      expect(isValid).toBe(true);
      expect(read(source)).toMatchObject({ errors: [], traced });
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
      const { traced, isValid } = judge(source);
      if (isValid && !/^ *[\t\u00a0]/m.test(source)) expect(read(source)).toMatchObject({ errors: [], traced });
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
