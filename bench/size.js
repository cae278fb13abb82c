// The size of a login form in a browser, minified and gzipped. It fails when one is over its ceiling.
// The ceilings only keep the bundles from growing: neither meets its target.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const LOGIN = `import { object, string, email, minLength, validate, flatten } from "saywhy";
  const Login = object({ email: string(email()), password: string(minLength(8)) });`;
const submit = (view) =>
  `export const submit = (input) => { const r = validate(Login, input); return r.ok ? r.value : ${view}; };`;
const valibot = `import * as v from "valibot";
  const Login = v.strictObject({ email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(8)) });
  export const submit = (input) => { const r = v.safeParse(Login, input); return r.success ? r.output : v.flatten(r.issues); };`;
const zod = (entry, password) => `import * as z from "${entry}"; import de from "zod/v4/locales/de.js"; z.config(de());
  const Login = z.strictObject({ email: z.email(), password: ${password} });
  export const submit = (input) => { const r = Login.safeParse(input); return r.success ? r.data : z.flattenError(r.error); };`;

const BUNDLES = [
  { name: "saywhy, codes only", target: 3000, ceiling: 4900, languages: [], code: LOGIN + submit("flatten(r.errors)") },
  {
    name: "saywhy, German and English",
    target: 14_000,
    ceiling: 20_000,
    languages: ["de", "en"],
    code: `${LOGIN} import { createLocalizer } from "saywhy/fluent"; import de from "saywhy/locales/de";
      const t = createLocalizer({ locales: [de] }).for("de"); ${submit("flatten(r.errors, t)")}`,
  },
  { name: "Valibot, English", code: valibot },
  { name: "Valibot, German", code: `import "@valibot/i18n/de"; ${valibot} v.setGlobalConfig({ lang: "de" });` },
  { name: "Zod Mini, German", code: zod("zod/mini", "z.string().check(z.minLength(8))") },
  { name: "Zod, German", code: zod("zod", "z.string().min(8)") },
];

console.log("| login form | bytes | target | ceiling |\n| --- | --: | --: | --: |");
for (const { name, code, target, ceiling, languages } of BUNDLES) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: code, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    write: false,
    logLevel: "error",
    metafile: true,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`| ${name} | ${[bytes, target, ceiling].map((size) => size?.toLocaleString("en")).join(" | ")} |`);
  if (!ceiling) continue;
  const files = Object.keys(metafile.inputs);
  const bundled = files.flatMap((file) => /dist\/locales\/(.+)\.js$/.exec(file)?.[1] ?? []).sort();
  const problems = [
    bytes > ceiling && "is over its ceiling",
    `${bundled}` !== `${languages}` && `holds the languages [${bundled}]`,
    files.some((file) => file.includes("@fluent/syntax")) && "holds @fluent/syntax",
  ].filter(Boolean);
  for (const problem of problems) console.error(`${name} ${problem}`);
  if (problems.length) process.exitCode = 1;
}
