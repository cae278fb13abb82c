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
  "x\n \ty",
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
const attribute = joined(of("\n  .", "\n."), of("a", "with-b"), of(" = ", "="), pattern);
const entry = fc.oneof(
  joined(of("a", "b-c_1", "-t"), of(" = ", "=", " =\n  "), pattern, some(attribute, 0, 2)),
  joined("m =", some(attribute, 1, 2)),
  of("# c", "## c {", "#", "", "  "),
);
const valid = some(joined(entry, "\n"), 1, 3);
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
  const ids = parseSource(source, "en", (error) => errors.push(error)).map(({ id }) => id);
  const { body } = ftl.parse(source, {});
  const expected = body.flatMap((each) => (each.id ? (each instanceof ftl.Term ? "-" : "") + each.id.name : []));
  return { errors, ids, expected, junk: body.filter((each) => each instanceof ftl.Junk) };
}

test("valid Fluent is accepted, entry for entry", () => {
  fc.assert(
    fc.property(valid, (source) => {
      const { errors, ids, expected, junk } = read(source);
      expect([junk, errors, ids]).toEqual([[], [], expected]);
    }),
    settings,
  );
});

test("junk is flagged", () => {
  fc.assert(
    fc.property(damaged, (source) => {
      const { errors, junk } = read(source);
      expect(errors.length > 0).toBe(junk.length > 0);
    }),
    settings,
  );
});
