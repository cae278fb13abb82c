// Which file may import which. docs/architecture.md gives the reasons.
import { posix } from "node:path";
import ts from "typescript";

/** A folder imports only from itself and from those before it. */
export const LAYERS = [
  "errors",
  "report",
  "engine",
  "schema",
  "rules",
  "wording",
  "fluent",
  "compile",
  "input",
  "json-schema",
  "interop",
  "diagnostics",
  "frontend",
  "http",
  "build",
  "cli",
];
const WITHOUT_PACKAGES = /^src\/(errors|report|engine|schema|rules(?!\/phone)|wording|compile|frontend\/dom)\//;
const WITH_NODE = /^src\/(cli\/|build\/|fluent\/node|http\/adapters\/)/;

// The main entry stands on the rules.
const rankOf = (file) => (file === "src/index.ts" ? LAYERS.indexOf("rules") : LAYERS.indexOf(file.split("/")[1]));

function circlesIn(graph) {
  const done = new Set();
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const next of graph.get(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

/** What is wrong with the imports of `sources`, a Map from a path such as `src/errors/tree.ts` to its text. */
export function importProblems(sources) {
  const problems = [];
  const graph = new Map();
  for (const [file, text] of sources) {
    const targets = new Set();
    graph.set(file, targets);
    if (rankOf(file) < 0) problems.push(`${file} is in no layer`);
    for (const { fileName: name } of ts.preProcessFile(text).importedFiles) {
      const path = posix.join(posix.dirname(file), name);
      const target = name.startsWith(".") && [`${path}.ts`, `${path}/index.ts`].find((each) => sources.has(each));
      if (target) {
        targets.add(target);
        if (rankOf(target) > rankOf(file)) problems.push(`${file} imports ${target}, of a later layer`);
      } else if (WITHOUT_PACKAGES.test(file) || (name.startsWith("node:") && !WITH_NODE.test(file))) {
        problems.push(`${file} may not import ${name}`);
      }
    }
  }
  return [...problems, ...circlesIn(graph).map((circle) => `a circle: ${circle.join(" → ")}`)];
}
