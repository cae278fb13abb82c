// React Native's engine lacks these parts of Intl. Here Node does, from before saywhy loads.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { checkOrders, mainJob } from "./job.js";

async function without(parts, work) {
  const script = `for (const part of ${JSON.stringify(parts)}) delete Intl[part];
    const job = await import(${JSON.stringify(new URL("job.js", import.meta.url))});
    console.log(JSON.stringify(await Promise.resolve().then(job.${work}).catch((error) => error.message)));`;
  return JSON.parse((await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script])).stdout);
}

const expected = mainJob();

test("the job is right with all of Intl", () => {
  expect(expected.value).toMatchObject({ name: "Иван", price: 1234.5, day: "2030-12-31T00:00:00.000Z" });
  expect(expected.errors.errors.map(({ code }) => code)).toEqual(["min-length", "email", "one-of", "min", "required"]);
  expect(expected.worded.map(({ locale, dir }) => `${locale} ${dir}`).join()).toBe(
    "en ltr,de ltr,ru ltr,ja ltr,ar rtl,zh-Hant ltr,zh-Hans ltr",
  );
  expect(expected.worded[2].messages.name[0]).toMatch(/3.символ/);
});

test.each(["Segmenter", "Locale"])("it is the same without Intl.%s", async (part) => {
  expect(await without([part], "mainJob")).toEqual(expected);
});

test.each([[["ListFormat"]], [["Segmenter", "Locale", "ListFormat"]]])(
  "without %j only lists differ",
  async (parts) => {
    const listed = expect.stringMatching(/S.+M.+L/);
    const worded = expected.worded.map((each) => ({ ...each, messages: { ...each.messages, size: [listed] } }));
    expect(await without(parts, "mainJob")).toEqual({ ...expected, worded });
  },
);

test("without Intl.PluralRules values are still checked, and a localizer names what it lacks", async () => {
  const all = ["Segmenter", "Locale", "ListFormat", "PluralRules"];
  expect(await without(all, "checkOrders")).toEqual(JSON.parse(JSON.stringify(checkOrders())));
  expect(await without(["PluralRules"], "makeLocalizer")).toMatch(/Intl\.PluralRules.*polyfill/s);
});
