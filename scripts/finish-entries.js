// Last touches to the CommonJS entries in dist/.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const fileOf = (entry, extension = "cjs") => new URL(`../dist/${entry}.${extension}`, import.meta.url);

const PEERS = {
  phone: "libphonenumber-js",
  "formats/yaml": "yaml",
  "formats/toml": "smol-toml",
  "formats/xml": "saxes",
  "formats/msgpack": "@msgpack/msgpack",
  "formats/cbor": "cbor2",
};

// An entry whose optional peer is missing says what to install. Node links an ES module's imports before
// any code runs, so package.json sends Node's `import` through a wrapper to these files too.
for (const [entry, peer] of Object.entries(PEERS)) {
  const advice = `saywhy/${entry} needs the package ${peer}. Install it: npm install ${peer}`;
  const guard = `try { require.resolve("${peer}"); } catch (cause) {
  if (cause.code === "MODULE_NOT_FOUND") throw new Error("${advice}", { cause });
}`;
  writeFileSync(fileOf(entry), `"use strict";\n${guard}\n${readFileSync(fileOf(entry), "utf8")}`);
  const wrapper = `export { ${entry === "phone" ? "phone" : "default"} } from "./${basename(entry)}.cjs";\n`;
  writeFileSync(fileOf(entry, "node.js"), wrapper);
}

// A default export is the module itself and its `default`, so that every way of loading it works.
for (const entry of ["locales/en-XA", ...Object.keys(PEERS).filter((name) => name.startsWith("formats/"))]) {
  // tsup adds this line for `cjsInterop`, although Rollup has done its work already.
  const code = readFileSync(fileOf(entry), "utf8").replace("module.exports = exports.default;", "");
  writeFileSync(fileOf(entry), `${code}Object.defineProperty(module.exports, "default", { value: module.exports });\n`);
}
