import { defineConfig } from "tsup";
import { entryPoints } from "./scripts/entry-points.js";

export default defineConfig({
  entry: { ...entryPoints, cli: "src/cli/main.ts", "vite-live": "src/build/vite/live.ts" },
  format: ["esm", "cjs"],
  target: "es2022",
  dts: !process.env.NO_DTS && { entry: entryPoints },
  // Without it each CJS entry would get its own copy of a class.
  splitting: true,
  // Rollup then writes the CJS. Otherwise Sucrase does, and turns each `?.` into a slow call.
  treeshake: true,
  cjsInterop: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
  // scripts/build-locales.js writes these.
  external: [/^saywhy\/locales\//],
});
