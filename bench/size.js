// The size of a login form in a browser, minified and gzipped. It fails when one is over its ceiling.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

// Inside the package, so that "saywhy" resolves to it.
const scratch = join(import.meta.dirname, ".built");
mkdirSync(scratch, { recursive: true });
process.on("exit", () => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, "login.js"), `${LOGIN} export { Login };`);

/** The login form with the German that `saywhy build` writes for these flags. */
function built(name, ...flags) {
  const cli = join(import.meta.dirname, "../dist/cli.js");
  execFileSync(process.execPath, [cli, "build", "--locales", "de", "--out", name, ...flags], { cwd: scratch });
  return `${LOGIN} import de from "./.built/${name}/de.js"; const t = de(); ${submit("flatten(r.errors, t)")}`;
}

const BUNDLES = [
  { name: "saywhy, codes only", ceiling: 5000, languages: [], code: LOGIN + submit("flatten(r.errors)") },
  {
    name: "saywhy, German built with --schema",
    ceiling: 8000,
    languages: ["de"],
    code: built("few", "--schema", "login.js"),
  },
  { name: "saywhy, German built with every message", ceiling: 17_100, languages: ["de"], code: built("every") },
  {
    name: "saywhy, German and English on @fluent/bundle",
    ceiling: 29_700,
    languages: ["de", "en"],
    fluent: ["bundle"],
    code: `${LOGIN} import { createLocalizer } from "saywhy/fluent"; import de from "saywhy/locales/de";
      const t = createLocalizer({ locales: [de] }).for("de"); ${submit("flatten(r.errors, t)")}`,
  },
  { name: "Valibot, English", code: valibot },
  { name: "Valibot, German", code: `import "@valibot/i18n/de"; ${valibot} v.setGlobalConfig({ lang: "de" });` },
  { name: "Zod Mini, German", code: zod("zod/mini", "z.string().check(z.minLength(8))") },
  { name: "Zod, German", code: zod("zod", "z.string().min(8)") },
];

console.log("| login form | bytes | ceiling |\n| --- | --: | --: |");
for (const { name, code, ceiling, languages, fluent = [] } of BUNDLES) {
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
  console.log(`| ${name} | ${[bytes, ceiling].map((size) => size?.toLocaleString("en")).join(" | ")} |`);
  if (!ceiling) continue;
  const files = Object.keys(metafile.inputs);
  const matching = (pattern, texts) => [...new Set(texts.flatMap((text) => pattern.exec(text)?.[1] ?? []))].sort();
  const bundled = matching(/tag:"([\w-]+)"/, outputFiles[0].text.split(","));
  const packages = matching(/@fluent\/(\w+)/, files);
  const problems = [
    bytes > ceiling && "is over its ceiling",
    `${bundled}` !== `${languages}` && `holds the languages [${bundled}]`,
    `${packages}` !== `${fluent}` && `holds [${packages}] of @fluent`,
  ].filter(Boolean);
  for (const problem of problems) console.error(`${name} ${problem}`);
  if (problems.length) process.exitCode = 1;
}
