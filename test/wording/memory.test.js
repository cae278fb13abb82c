import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { expect, test } from "vitest";

/** A localizer that counts how often it formats its message `x`. */
function counting(options) {
  const count = { times: 0 };
  const functions = { COUNT: () => (count.times++ ? "" : "") };
  return [createLocalizer({ messages: { en: "x = { $n }{ COUNT() }" }, functions, ...options }), count];
}

test("equal issues are worded once, labelled or not, however the reader asked", () => {
  const [localizer, count] = counting();
  for (const header of ["en", "en;q=0.9", "xx, en"]) {
    localizer.for(header)(s.issue("x", { n: 1 }), [header]);
    localizer.for(header, { labelled: true })(s.issue("x", { n: 1 }), ["a", 0]);
  }
  expect(count.times).toBe(2);
});

test("no issue or path is taken for another", () => {
  const messages = { en: "x = { $n }\n .with-h = Hint\nid = Id\nfield-a = A\n .x = Own { $n }\nfield-b = Bee" };
  const other = { kind: "field", value: "b" };
  const params = [
    1,
    "1",
    true,
    "true",
    null,
    [1, 2],
    [[1], 2],
    [[1, 2]],
    "1,2",
    1n,
    other,
    { kind: "bytes", value: 1 },
  ];
  const issues = [
    ...params.map((n) => s.issue("x", { n })),
    s.issue("x", { n: 1 }, { hints: { h: true } }),
    s.issue("x", { n: 1 }, { messageId: "id" }),
    s.issue("x", { n: 1 }, { code: "y" }),
    s.issue("y", { n: 1 }),
    { ...s.issue("y", { n: 1 }), fallbackMessage: "One" },
    { ...s.issue("y", { n: 1 }), fallbackMessage: "Two" },
  ];
  const paths = [[], ["a"], ["c"], ["c", 0], ["c", "0"], ["c,0"], ["__proto__"]];
  const shared = createLocalizer({ messages });
  for (const labelled of [false, true, false, true]) {
    // A translator with `labels` remembers nothing.
    const [remembering, fresh] = [{}, { labels: () => undefined }].map((each) =>
      shared.for("en", { labelled, ...each }),
    );
    const all = (t) => issues.flatMap((issue) => paths.map((path) => t(issue, path)));
    expect(all(remembering)).toEqual(all(fresh));
  }
});

test("one rule's issue names the other field of each place", () => {
  const t = createLocalizer({ messages: { en: "field-a-x = First\nfield-b-x = Second" } }).for("en");
  const Pair = s.object({ x: s.string(), y: s.string() }, s.same("y", "x"));
  const pair = { x: "1", y: "2" };
  expect(s.flatten(s.validate(s.object({ a: Pair, b: Pair }), { a: pair, b: pair }).errors, t)).toEqual({
    "a.y": ["Enter the same as in “First”."],
    "b.y": ["Enter the same as in “Second”."],
  });
});

test("an issue that is changed is worded anew", () => {
  const t = createLocalizer().for("en");
  const issue = Object.freeze(s.issue("min", { min: 1 }));
  t(issue, []);
  issue.params.min = 2;
  expect(t(issue, [])).toBe("Enter 2 or more.");
});

test("a stranger's keys make it forget, and not grow", () => {
  const [localizer, count] = counting();
  const t = localizer.for("en", { labelled: true });
  const word = (key) => t(s.issue("x", { n: 1 }), [key]);
  word("a");
  for (let index = 0; index < 50; index++) word(`${index}`.repeat(30_000));
  expect([word("a"), word("a"), count.times]).toEqual(["A: 1", "A: 1", 52]);
});

test("messageFn is asked each time, and may call a translator", () => {
  let mark;
  const localizer = createLocalizer({
    messageFn: (issue, { path, locale }) => mark && localizer.for(locale)(issue, path) + mark,
  });
  const { errors } = s.validate(s.string(), undefined);
  const texts = [undefined, "!", "?"].map((each) => {
    mark = each;
    return s.formatText(errors, localizer.for("en"));
  });
  expect(texts).toEqual(["Fill in this field.", "Fill in this field.!", "Fill in this field.?"]);
});
