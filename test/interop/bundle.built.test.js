import { build } from "esbuild";
import { expect, test } from "vitest";

/** A string that only this importer holds. */
const MARKS = {
  fromZod: "unrecognized_keys",
  fromValibot: "strict_tuple",
  fromAjv: "unevaluatedProperties",
  fromYup: "notOneOf",
  fromJoi: "alternatives.match",
  fromClassValidator: "whitelistValidation",
};

test.each(Object.keys(MARKS))("%s is bundled without the other importers, and without adopt", async (name) => {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "saywhy/interop";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const [{ text }] = outputFiles;
  expect(Object.keys(MARKS).filter((other) => text.includes(MARKS[other]))).toEqual([name]);
  expect(text).not.toContain('"outline"');
});
