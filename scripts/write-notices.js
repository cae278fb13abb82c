// Ships the licences of the packages that are bundled into saywhy/diagnostics. They are bundled because they come only as
// ES modules, which `require` cannot load before Node 20.19.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./fingerprint.js";

const BUNDLED = ["toml-eslint-parser", "eslint-visitor-keys", "get-east-asian-width"];

function noticeOf(name) {
  const folder = join(root, "node_modules", name);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
}

writeFileSync(join(root, "dist/THIRD-PARTY-NOTICES"), BUNDLED.map(noticeOf).join(`\n${"-".repeat(80)}\n\n`));
