// Inputs made to hurt. `node bench/bounds.js` times each in a process with a 256 MB heap;
// `node bench/bounds.js <name>` runs one and prints its outcome, which the tests compare.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";
import { figure, printTable } from "./table.js";

const localizer = createLocalizer({ locales, messages: { en: "field-a =\n  .type = A." } });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth, leaf, wrap) => times(depth, () => 0).reduce(wrap, leaf);

let start = performance.now();

/** How many errors of each code a schema gives, which must be the same when it is compiled. */
function tally(schema, input, isFirst = true) {
  // Making the input is not timed.
  if (isFirst) start = performance.now();
  const [plain, compiled] = [schema, compile(schema)].map((each) => {
    const { errors = s.merge() } = s.validate(each, input);
    const counts = {};
    for (const { code } of s.toProblem(errors, localizer.for("de")).errors) counts[code] = (counts[code] ?? 0) + 1;
    return JSON.stringify(counts);
  });
  return plain === compiled ? JSON.parse(plain) : { plain, compiled };
}

/** Whether the heap is as large after 100,000 different calls as after the first 20,000. */
function heapStaysFlat(call) {
  const heapAfter = (from, to) => {
    for (let index = from; index < to; index++) call(index);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const early = heapAfter(0, 20_000);
  return heapAfter(20_000, 100_000) - early < 3_000_000;
}

const letters = (number, length) =>
  times(length, (place) => String.fromCharCode(97 + (Math.floor(number / 26 ** place) % 26))).join("");
const tooSmall = s.validate(s.number(s.min(2)), 1).errors;
const Tree = s.object({ a: s.optional(s.lazy(() => Tree)), b: s.optional(s.lazy(() => Tree)) });
const link = (tag) =>
  s.object({ a: s.optional(s.lazy(() => Chain)), b: s.optional(s.lazy(() => Chain)), tag: s.literal(tag) });
const Chain = s.union([link("x"), link("y"), link("z")]);
const changedLink = (tag) =>
  s.transform(s.object({ a: s.optional(s.lazy(() => ChangedChain)), tag: s.literal(tag) }), (value) => [value]);
const ChangedChain = s.union(["x", "y", "z"].map(changedLink));

function cyclic(fields) {
  const input = { ...fields };
  return Object.assign(input, { a: input, b: input });
}

const cases = {
  "a million wrong items": () => tally(s.array(s.string()), Array(1e6).fill(1)),
  "a million unknown keys": () => tally(s.object({}), JSON.parse(`{${times(1e6, (index) => `"k${index}":1`)}}`)),
  "1,000 errors under a key of 300 kB": () =>
    tally(s.object({ a: s.record(s.string(), s.array(s.string())) }), {
      a: { ["k".repeat(3e5)]: Array(1000).fill(0) },
    }),
  "input 100,000 deep": () =>
    tally(
      Tree,
      nested(1e5, {}, (a) => ({ a })),
    ),
  "a path 100,000 deep, to deserialize"() {
    try {
      s.deserialize({ version: 1, errors: [{ path: Array(1e5).fill("a"), code: "x", params: {} }] });
    } catch (error) {
      return error.message;
    }
  },
  "a tree 100,000 deep, merged and viewed"() {
    const tree = s.errorAt(Array(1e5).fill("a"), s.issue("required"));
    const merged = s.without(s.merge(tree, tree), ["b"]);
    const t = localizer.for("de", { labelled: true });
    return [s.entries(s.localize(merged, t)).length, Object.values(s.flatten(merged, t))[0].length];
  },
  "cyclic input": () => tally(Tree, cyclic()),
  "cyclic input to a union": () => tally(Chain, cyclic({ tag: "z" })),
  "unions 200 deep": () =>
    tally(
      Chain,
      nested(200, { tag: "none" }, (a) => ({ a, tag: "z" })),
    ),
  "unions 200 deep, with transforms": () =>
    tally(ChangedChain, { a: nested(200, { tag: "z" }, (a) => ({ a, tag: "z" })), tag: "none" }),
  "unions of unions, 60 deep": () =>
    tally(
      nested(60, s.number(s.min(1)), (inner) => s.union([inner, inner])),
      0,
    ),
  "10 MB of emoji"() {
    const schema = s.string(
      s.minLength(3),
      s.maxLength(1000),
      s.length(5, { unit: "code-points" }),
      s.maxLength(72, { unit: "bytes" }),
    );
    return ["😀".repeat(2.5e6), "👩‍".repeat(1.5e6), "🇩🇪".repeat(1.25e6)].map((text, index) =>
      Object.keys(tally(schema, text, index === 0)),
    );
  },
  "100,000 Accept-Language headers": () =>
    heapStaysFlat((n) =>
      s.flatten(
        tooSmall,
        localizer.for(`${letters(n, 3)}, ${["de", "en", "zh"][n % 3]}-${letters(n, 4)}-${letters(n, 2)};q=0.${n + 1}`),
      ),
    ),
  "100,000 scopes": () => heapStaysFlat((n) => s.flatten(tooSmall, localizer.for("de", { scope: `s${n}` }))),
  "100,000 record keys"() {
    const schema = s.record(s.string(), s.number());
    const t = localizer.for("en", { labelled: true });
    return heapStaysFlat((n) => s.flatten(s.validate(schema, { [`key${n}`]: "x" }).errors, t));
  },
  async "100,000 async look-ups"() {
    let [running, most] = [0, 0];
    const lookUp = s.customAsync(async () => {
      most = Math.max(most, ++running);
      await null;
      running--;
    });
    const { ok } = await s.validateAsync(
      s.array(s.object({ id: s.number(lookUp) })),
      times(1e5, (id) => ({ id })),
    );
    return { ok, most };
  },
};

const [name] = process.argv.slice(2);
if (name) {
  start = performance.now();
  const outcome = await cases[name]();
  console.log(JSON.stringify({ outcome, milliseconds: Math.round(performance.now() - start) }));
} else {
  const rows = Object.keys(cases).map((each) => {
    const flags = ["--max-old-space-size=256", "--expose-gc", fileURLToPath(import.meta.url), each];
    return [each, figure(JSON.parse(execFileSync(process.execPath, flags)).milliseconds)];
  });
  printTable(["input", "ms"], rows);
}
