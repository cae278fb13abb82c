// Last touches to the entries in dist/.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { PEERS } from "./peers.js";

const fileOf = (entry, extension = "cjs") => new URL(`../dist/${entry}.${extension}`, import.meta.url);

copyFileSync(new URL("peer-check.cjs", import.meta.url), fileOf("peer-check"));

// An entry whose optional peer is missing or too old says what to install. package.json sends Node's `import` to
// the `.node.js` file, and bundlers and other runtimes to the plain one, which has no check.
for (const [entry, peer] of Object.entries(PEERS)) {
  const self = `./${basename(entry)}`;
  const checker = `${entry.includes("/") ? ".." : "."}/peer-check.cjs`;
  const check = `require("${checker}")(module, "${entry}", ${JSON.stringify(peer)})`;
  writeFileSync(fileOf(entry), `"use strict";\n${check};\n${readFileSync(fileOf(entry), "utf8")}`);
  // For `import`, an ES module throws. Node 20 ends the process if a CommonJS one does, even when that is caught.
  writeFileSync(fileOf(entry, "peer.cjs"), `module.exports = () => ${check};\n`);
  writeFileSync(fileOf(entry, "peer.js"), `import check from "${self}.peer.cjs";\ncheck();\n`);
  // Node links an ES module's imports before any code runs, and would stop at a name that an old peer lacks.
  const exported = peer.reexports ? `{ ${peer.reexports} } from "${self}.cjs"` : `* from "${self}.js"`;
  writeFileSync(fileOf(entry, "node.js"), `import "${self}.peer.js";\nexport ${exported};\n`);
}

// A default export is the module itself and its `default`, so that every way of loading it works.
for (const entry of ["locales/en-XA", "vite", ...Object.keys(PEERS).filter((name) => name.startsWith("formats/"))]) {
  // tsup adds this line for `cjsInterop`, although Rollup has done its work already.
  const code = readFileSync(fileOf(entry), "utf8").replace("module.exports = exports.default;", "");
  writeFileSync(fileOf(entry), `${code}Object.defineProperty(module.exports, "default", { value: module.exports });\n`);
}
