import * as ftl from "@fluent/syntax";
import { type Finding, reporter } from "../../build/catalog/finding";
import type { Folder } from "../../build/catalog/folder";
import { OUR_FUNCTIONS } from "../../build/catalog/functions";
import { idOf, isEntry, nodesOf } from "../../build/catalog/syntax";

/** Reports each function that neither saywhy nor the app has, once for the whole folder. */
export function checkFunctions(files: Folder["files"], functions: readonly string[]): Finding[] {
  const known = [...OUR_FUNCTIONS, ...functions];
  const calls = files.flatMap((file) =>
    file.body
      .filter(isEntry)
      .flatMap((entry) => nodesOf(entry, ftl.FunctionReference).map((call) => ({ file, entry, call }))),
  );
  const findings: Finding[] = [];
  for (const name of new Set(calls.map(({ call }) => call.id.name))) {
    if (known.includes(name)) continue;
    const [first, ...more] = calls.filter(({ call }) => call.id.name === name);
    const { file, entry, call } = first!;
    const where = more.length ? `${idOf(entry)} and ${more.length} more` : idOf(entry);
    const advice = `if it is the app's own, add --function ${name}`;
    reporter(findings, file)(
      call,
      "unknown-function",
      `${where}: there is no ${name}(), only ${known.join(", ")}; ${advice}`,
    );
  }
  return findings;
}
