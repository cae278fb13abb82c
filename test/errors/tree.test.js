import fc from "fast-check";
import * as s from "saywhy";
import { describe, expect, test } from "vitest";
import * as any from "../support/arbitraries.js";
import { listed } from "../support/issues.js";

const [a, b, c] = ["a", "b", "c"].map((code) => s.issue(code));

describe("merge", () => {
  test("keeps branches apart that are deeper than the stack", () => {
    const paths = ["left", "right"].map((side) => [side, ...Array(5000).fill("down"), side]);
    const merged = s.merge(s.merge(s.errorAt(paths[0], a), s.errorAt(paths[1], b)), s.errorAt(paths[0], c));
    expect(paths.map((path) => s.at(merged, path))).toEqual([[a, c], [b]]);
  });

  test("is associative, with merge() as its identity", () => {
    fc.assert(
      fc.property(any.tree, any.tree, any.tree, (x, y, z) => {
        const joined = listed(s.merge(x, y, z));
        expect(listed(s.merge(s.merge(x, y), z))).toBe(joined);
        expect(listed(s.merge(x, s.merge(y, z)))).toBe(joined);
        expect(listed(s.merge(s.merge(), x, s.merge()))).toBe(listed(x));
      }),
      any.seeded(),
    );
  });

  test("loses nothing, mutates nothing and keeps argument order", () => {
    fc.assert(
      fc.property(any.tree, any.tree, (x, y) => {
        const before = JSON.stringify([x, y]);
        const merged = s.merge(x, y, x);
        expect(s.entries(merged)).toHaveLength(2 * s.entries(x).length + s.entries(y).length);
        for (const [path] of s.entries(merged)) {
          expect(s.at(merged, path)).toEqual([...s.at(x, path), ...s.at(y, path), ...s.at(x, path)]);
        }
        expect(JSON.stringify([x, y])).toBe(before);
      }),
      any.seeded(),
    );
  });

  test("joins an object's errors, a list's errors and a plain error in all six orders", () => {
    const [x, y, z] = [s.errorAt(["p", "key"], a), s.errorAt(["p", 0], b), s.errorAt(["p"], c)];
    const p = { errors: [c], properties: { key: { errors: [a] } }, items: { 0: { errors: [b] } } };
    for (const order of [
      [x, y, z],
      [x, z, y],
      [y, x, z],
      [y, z, x],
      [z, x, y],
      [z, y, x],
    ]) {
      expect(s.merge(...order)).toStrictEqual({ errors: [], properties: { p } });
    }
  });

  test("leaves out empty nodes and skips the errors of a valid result", () => {
    expect(s.merge({ errors: [], properties: { a: { errors: [] } } }, undefined)).toStrictEqual({ errors: [] });
  });
});

test("a tree is read by path or by field name", () => {
  const tree = s.merge(s.errorAt("users.1.email", a), s.errorAt(["users", "1"], b));
  expect(s.at(tree, ["users", 1, "email"])).toEqual([a]);
  expect(s.at(tree, 'users["1"]')).toEqual([b]);
  expect(s.at(tree, ["users", 1])).toEqual([]);
  expect(s.at(tree, ["constructor", "x"])).toEqual([]);
});

test("entries come parents first", () => {
  const tree = s.merge(s.errorAt(["x", 10], a), s.errorAt(["x", 2], b), s.errorAt(["x"], c), s.errorAt([], a));
  expect(s.entries(tree)).toEqual([
    [[], a],
    [["x"], c],
    [["x", 2], b],
    [["x", 10], a],
  ]);
});

test("without clears a field and what is below it", () => {
  const tree = s.merge(s.errorAt(["x", 0, "y"], a), s.errorAt(["x", 0], b), s.errorAt(["z"], c));
  expect(s.without(tree, ["x", 0])).toStrictEqual(s.errorAt(["z"], c));
  expect(s.without(tree, ["nowhere"])).toStrictEqual(tree);
  expect(s.entries(tree)).toHaveLength(3);
});

test("isEmpty looks all the way down, and mapErrors keeps the shape", () => {
  expect(s.isEmpty(s.errorAt(["x"]))).toBe(true);
  expect(s.isEmpty({ errors: [], items: { 0: { errors: [] } } })).toBe(true);
  expect(s.isEmpty(s.errorAt(["x", 0], a))).toBe(false);
  expect(s.mapErrors(s.errorAt(["x", 0], a), ({ code }, path) => `${code} ${path}`)).toEqual(
    s.errorAt(["x", 0], "a x,0"),
  );
});

test("a number that is no index is a key", () => {
  expect(s.entries(s.errorAt([-1, 1.5], a))).toEqual([[["-1", "1.5"], a]]);
});

describe("paths", () => {
  test.each(["dots", "brackets"])("round-trip in the style %s", (style) => {
    fc.assert(
      fc.property(any.path, (path) => {
        expect(s.parsePath(s.formatPath(path, style))).toEqual(path);
      }),
      any.seeded(1000),
    );
  });

  test.each([
    [["members", 1, "email"], "members.1.email", "members[1].email", "/members/1/email"],
    [["a.b", "0", ""], '["a.b"]["0"][""]', '["a.b"]["0"][""]', "/a.b/0/"],
    [[0, "a/~"], "0.a/~", "[0].a/~", "/0/a~1~0"],
    [[], "", "", ""],
  ])("%j is written in three styles", (path, ...written) => {
    expect(["dots", "brackets", "pointer"].map((style) => s.formatPath(path, style))).toEqual(written);
  });

  test("a form's own names are read too", () => {
    expect(["rows[0][qty]", "size[]"].map(s.parsePath)).toEqual([["rows", 0, "qty"], ["size"]]);
  });

  test("an unknown style is a mistake", () => {
    expect(() => s.flatten(s.merge(), undefined, { style: "dot" })).toThrow("style needs");
  });

  test.each(["a..b", ".a", "a.", "a[", "a[].b", 'a["b]', "[0]x"])("%s is refused", (text) => {
    expect(() => s.parsePath(text)).toThrow(SyntaxError);
  });
});
