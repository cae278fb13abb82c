// What must hold of every library. It is run on the installed versions, and by test/e2e on the oldest supported.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { describe, expect, test } from "vitest";
import { brief, expected, localizer } from "../support.js";
import { FORMS, good, ORDERS, ours, SECRET } from "./order.js";

/** Reads a file of the package `name` in the node_modules of `app`. */
export const filesOf = (app, name) => (file) => readFileSync(join(app, "node_modules", name, file), "utf8");

/** What the first group of `regex` matches in `text`, each once. */
export const allIn = (text, regex) => [...new Set(Array.from(text.matchAll(regex), ([, found]) => found))];

const isOurs = (code) => !/^(custom$|(zod|arktype|valibot|ajv|yup|joi|class-validator)-)/.test(code);
export const areOurs = (tree) =>
  !s.isEmpty(tree) &&
  s
    .entries(tree)
    .every(
      ([, issue]) =>
        isOurs(issue.baseCode ?? issue.code) && issue.baseCode !== "invalid" && issue.baseCode !== "pattern",
    );

const readers = ["de", "en"].map((tag) => localizer.for(tag));
const sentences = (tree) => readers.map((t) => s.flatten(tree, t));
const withoutHints = (tree) => s.mapErrors(tree, ({ hints, ...issue }) => issue);

/**
 * - `errorsOf(schema, input, options)` runs the library and its importer.
 * - `kinds` is the library's own list of errors. Each is in `cases`, passes `isMapped`, or is in `withoutCounterpart`.
 * - `cases` are `[kind, () => schema, input, wanted]`. One whose kind this version lacks is left out.
 * - `order` is that of order.js; `lacksFacts` names the inputs for which only the schema, not its errors, tells enough.
 */
export function describeLibrary(name, library) {
  const {
    errorsOf,
    kinds,
    cases = [],
    isMapped,
    withoutCounterpart,
    order,
    lacksFacts = [],
    isAdoptable = true,
  } = library;

  describe(name, () => {
    test("each built-in error is mapped, or is listed as having no counterpart", () => {
      const listed = withoutCounterpart.trim().split(/\s+/);
      const mapped = kinds.filter((kind) => cases.some(([each]) => each === kind) || isMapped?.(kind));
      expect(mapped.length).toBeGreaterThan(10);
      expect(kinds.filter((kind) => mapped.includes(kind) === listed.includes(kind))).toEqual([]);
    });

    if (cases.length) {
      test.each(cases.filter(([kind]) => kinds.includes(kind)))("%s (%#)", (_, make, input, wanted) => {
        const tree = errorsOf(make(), input, { keepMessages: true });
        expect(brief(tree)).toEqual(expected(wanted));
        // No default message was taken for the author's.
        expect(s.entries(tree).filter(([, issue]) => issue.message)).toEqual([]);
      });
    }

    test.each(Object.entries(ORDERS))(
      "an order with %s reads as ours, and holds no submitted value",
      (title, input) => {
        const { errors } = s.validate(ours, input);
        const imported = errorsOf(order, input);
        if (!lacksFacts.includes(title))
          expect(sentences(withoutHints(imported))).toEqual(sentences(withoutHints(errors)));
        expect(JSON.stringify(imported)).not.toContain(SECRET);
        if (!isAdoptable) return;
        const adopted = s.validate(adopt(order), input).errors;
        expect(sentences(adopted)).toEqual(sentences(errors));
        expect(JSON.stringify(adopted)).not.toContain(SECRET);
      },
    );

    if (!isAdoptable) return;

    test("a good order gives its value, at once or awaited", async () => {
      expect(s.validate(adopt(order), good)).toEqual({ ok: true, value: good });
      expect(await s.validateAsync(adopt(order), good)).toEqual({ ok: true, value: good });
    });

    test.each(Object.entries(FORMS))("%s is read as for ours", (_, sent) => {
      const [theirs, own] = [adopt(order), ours].map((schema) =>
        validateForm(schema, new URLSearchParams(sent), { locale: "de" }),
      );
      expect(theirs.value).toEqual(own.value);
      expect(own.ok || sentences(theirs.errors)).toEqual(own.ok || sentences(own.errors));
    });
  });
}
