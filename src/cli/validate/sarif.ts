import { pathToFileURL } from "node:url";
import { version } from "../../build/package";
import type { WordedDiagnostic } from "../../diagnostics/format";
import type { Position } from "../../diagnostics/frame/lines";
import { formatPath } from "../../errors/path";
import { repositoryPath } from "./paths";

export interface CheckedFile {
  readonly file: string;
  readonly found: readonly WordedDiagnostic[];
}

const uriOf = (file: string): string =>
  file === "-"
    ? "stdin"
    : (repositoryPath(file)?.split("/").map(encodeURIComponent).join("/") ?? pathToFileURL(file).href);

const physicalLocation = (file: string, { start, end }: { start?: Position; end?: Position }) => ({
  artifactLocation: { uri: uriOf(file) },
  region: start && { startLine: start.line, startColumn: start.column, endLine: end?.line, endColumn: end?.column },
});

/** One SARIF 2.1.0 log for all files. It has no snippets, so nothing of a file's values is in it. */
export function toSarif(files: readonly CheckedFile[], unread: readonly string[]) {
  const results = files.flatMap(({ file, found }) =>
    found.map((each) => ({
      ruleId: each.issue.code,
      level: "error",
      message: { text: each.message },
      locations: [
        {
          physicalLocation: physicalLocation(file, each),
          logicalLocations: each.path.length ? [{ fullyQualifiedName: formatPath(each.path) }] : undefined,
        },
      ],
      relatedLocations: each.related && [{ physicalLocation: physicalLocation(file, each.related) }],
    })),
  );
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
  const toolExecutionNotifications = unread.map((text) => ({ level: "error", message: { text } }));
  return {
    $schema: "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "saywhy", version: version(), rules } },
        invocations: [{ executionSuccessful: !unread.length, toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  };
}
