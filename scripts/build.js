// Builds dist/, unless it is current. NO_DTS=1 leaves out the declarations, which take most of the time.
import { build } from "tsup";
import { fingerprint, isBuildCurrent, root, stampBuild } from "./fingerprint.js";

if (!isBuildCurrent()) {
  const builtFrom = fingerprint();
  process.chdir(root);
  await build({});
  await import("./build-locales.js");
  await import("./finish-entries.js");
  await import("./write-notices.js");
  stampBuild(builtFrom);
}
