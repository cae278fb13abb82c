import { existsSync } from "node:fs";
import { defineConfig } from "tsup";
import { entryPoints } from "./scripts/entry-points.js";

const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));

export default defineConfig({
  entry: present({ ...entryPoints, cli: "src/cli/main.ts" }),
  format: ["esm", "cjs"],
  target: "es2022",
  dts: !process.env.NO_DTS && { entry: present(entryPoints) },
  // Without it each CJS entry would get its own copy of a class.
  splitting: true,
  cjsInterop: true,
  removeNodeProtocol: false,
  clean: !process.env.NO_DTS,
  silent: true,
  // scripts/build-locales.js writes these.
  external: [/^saywhy\/locales\//],
});
