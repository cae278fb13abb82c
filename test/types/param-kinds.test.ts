// Checked by tsc and also run: a new kind of param needs a row here, and the row needs its wording and the wire.
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { expect, test } from "vitest";
import type { KindedParam } from "../../src/errors/param";

const SAMPLES: { [Param in KindedParam as Param["kind"]]: [value: Param["value"], shown: string] } = {
  bigint: ["9007199254740993", "9,007,199,254,740,993"],
  date: ["2030-03-01", "March 1, 2030"],
  instant: ["2030-03-01T14:30:00.000Z", "March 1, 2030 at 2:30 PM UTC"],
  field: ["firstName", "First name"],
  duration: [3_600_000, "1 hour"],
  bytes: [2000, "2 kB"],
};

const english = createLocalizer({ messages: { en: "shown = { $param }" }, isolate: false }).for("en");

test.each(Object.entries(SAMPLES))("a param of the kind %s crosses the wire and is worded", (kind, [value, shown]) => {
  const sent = s.serialize(s.errorAt([], s.issue("shown", { param: { kind, value } })));
  const received = s.deserialize(JSON.parse(JSON.stringify(sent)));
  expect(s.formatText(received, english).replace(/\s/g, " ")).toBe(shown);
});
