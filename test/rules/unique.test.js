import * as s from "saywhy";
import { expect, test } from "vitest";
import { issuesOf } from "./support.js";

const rows = (...skus) => skus.map((sku) => ({ sku }));
const listOf = (sku, rule) => s.array(s.object({ sku }), rule);
const found = async (...given) => (await issuesOf(...given)).map(([path, { code, params }]) => [path, code, params]);
const bySku = ({ sku }) => sku;

test("onRows puts an error on each later row's field, and names the first", async () => {
  expect(await found(listOf(s.string(), s.unique("sku", { onRows: true })), rows("a", "b", "a", "b", "a"))).toEqual([
    ["2.sku", "unique-row", { first: 1 }],
    ["3.sku", "unique-row", { first: 2 }],
    ["4.sku", "unique-row", { first: 1 }],
  ]);
});

test("without a key it lands on the row, and takes wording", async () => {
  const expected = [["1", "twice", { first: 1 }]];
  const options = { onRows: true, code: "twice" };
  expect(await found(s.array(s.string(), s.unique(options)), ["a", "a"])).toEqual(expected);
  expect(await found(listOf(s.string(), s.unique(bySku, options)), rows("a", "a"))).toEqual(expected);
});

test("it stands in the schema's order among a row's other errors, and within maxErrors", async () => {
  const Lines = s.array(s.object({ sku: s.string(), count: s.number() }), s.unique("sku", { onRows: true }));
  const paths = (await issuesOf(Lines, rows("a", "a"))).map(([path]) => path);
  expect(paths).toEqual(["0.count", "1.sku", "1.count"]);
  const { errors } = s.validate(Lines, Array(50).fill({ sku: "a", count: 1 }), { maxErrors: 3 });
  const codes = s.entries(errors).map(([, { code }]) => code);
  expect(codes).toEqual(["too-many-errors", "unique-row", "unique-row", "unique-row"]);
});

test.each([s.unique("sku"), s.unique(bySku), s.unique("sku", { onRows: true })])(
  "rule %# leaves out null, and blank text that is required already",
  async (rule) => {
    expect(await found(listOf(s.nullable(s.string()), rule), rows(null, null))).toEqual([]);
    expect(await found(listOf(s.string(s.notBlank({ code: "no-sku" })), rule), rows(" ", " "))).toEqual([
      ["0.sku", "no-sku", {}],
      ["1.sku", "no-sku", {}],
    ]);
    expect(await found(listOf(s.string(), rule), rows("", ""))).toHaveLength(1);
  },
);

test("whole items that are null are equal, and blank ones are only required", async () => {
  expect(await found(s.array(s.nullable(s.string()), s.unique()), [null, null])).toEqual([
    ["", "unique", { positions: [1, 2] }],
  ]);
  expect((await found(s.array(s.string(s.notBlank()), s.unique()), ["", ""])).map(([, code]) => code)).toEqual([
    "required",
    "required",
  ]);
});
