import * as s from "saywhy";
import { expect, test } from "vitest";
import { attemptsAt, FORMS, formsLocalizer, printForms } from "./forms/messages.js";

const localizer = formsLocalizer(expect.unreachable);
const attempts = Object.values(FORMS).flatMap(attemptsAt);

test.each(Object.entries(FORMS))("the %s can be filled in rightly", (_, { schema, good }) => {
  expect(s.validate(schema, good).errors).toBeUndefined();
});

test.each(["en", "de"])("every message in %s", async (tag) => {
  await expect(printForms(localizer, tag)).toMatchFileSnapshot(`forms/${tag}.snapshot.txt`);
});

test.each(["en", "de"])("no two lines of a summary in %s read alike", (tag) => {
  const t = localizer.for(tag, { labelled: true });
  for (const errors of attempts) {
    expect(new Set(errors.map(([path, issue]) => t(issue, path))).size).toBe(errors.length);
  }
});

test("the wire carries all that the sentences need", () => {
  const t = localizer.for("de", { labelled: true });
  for (const { schema, good, mistakes } of Object.values(FORMS)) {
    for (const changes of mistakes) {
      const { errors } = s.validate(schema, { ...good, ...changes });
      const received = s.deserialize(JSON.parse(JSON.stringify(s.serialize(errors))));
      expect(s.flatten(received, t)).toEqual(s.flatten(errors, t));
    }
  }
});
