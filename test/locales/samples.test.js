import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAMPLES_FILE, samplesModule } from "../../scripts/samples.js";
import { builtIn } from "../../src/build/catalog/language";
import { attributeFor, inFile, SAMPLES } from "../../src/build/catalog/samples";
import { attributeNames } from "../../src/build/catalog/syntax";
import { isVariant } from "../../src/build/catalog/variables";

test("the samples are what real runs give today (npm run docs writes them)", async () => {
  expect(readFileSync(SAMPLES_FILE, "utf8")).toBe(await samplesModule());
});

test("a real issue selects each variant of the English messages (add a scene in scripts/samples/)", () => {
  const unreached = Object.entries(SAMPLES).flatMap(([code, samples]) => {
    const attributes = attributeNames(builtIn.get(code));
    const reached = [...samples, ...samples.map(inFile)].map((sample) => attributeFor(attributes, sample));
    return attributes.filter((name) => isVariant(name) && !reached.includes(name)).map((name) => `${code}.${name}`);
  });
  expect(unreached).toEqual([]);
});
