import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("dates and numbers read the same whatever the host's zone and language", () => {
  const script = `import * as s from "saywhy"; import { createLocalizer } from "saywhy/fluent";
    const localizer = createLocalizer({ messages: { tlh: "max = { $max }" } });
    console.log(s.formatText(s.validate(s.string(s.isoDate(), s.onOrAfter("2030-03-01")), "2020-01-01").errors, localizer.for("en")));
    console.log(localizer.for("tlh")(s.issue("max", { max: 12345.5 }), []));`;
  const env = { TZ: "America/Los_Angeles", LC_ALL: "de_DE.UTF-8" };
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "--eval", script], {
    env,
    encoding: "utf8",
  });
  expect(stdout).toBe("Enter a date on or after March 1, 2030.\n12345.5\n");
});
