// What the package offers, read from its declarations, its English messages and its command.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parse, Resource, serialize } from "@fluent/syntax";
import ts from "typescript";
import { entryPoints } from "../../scripts/entry-points.js";
import { shippedTags } from "../../scripts/locale-modules.js";

const root = resolve(import.meta.dirname, "../..");
const words = (names) => [...new Set(names)].sort().join(" ");
const byName = (names, describe) => Object.fromEntries(names.toSorted().map((name) => [name, describe(name)]));

function declared() {
  const fileOf = (entry) => join(root, "dist", `${entry}.d.ts`);
  const entries = Object.keys(entryPoints);
  const program = ts.createProgram(entries.map(fileOf), { module: ts.ModuleKind.Node16, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))));
  const paramsType = checker.getDeclaredTypeOfSymbol(exportsOf("index").find(({ name }) => name === "IssueParams"));
  const membersOf = (type) => type.getProperties().map(({ name }) => name);
  return {
    names: byName(entries, (entry) => words(exportsOf(entry).map(({ name }) => name))),
    codes: byName(membersOf(paramsType), (code) =>
      words(membersOf(checker.getTypeOfSymbol(paramsType.getProperty(code)))),
    ),
  };
}

/** Each message's attributes and variables. */
function messages() {
  const resource = parse(readFileSync(join(root, "locales/en.ftl"), "utf8"), { withSpans: false });
  const byId = new Map(resource.body.filter(({ type }) => type === "Message").map((entry) => [entry.id.name, entry]));
  return byName([...byId.keys()], (id) => {
    const message = Object.assign(byId.get(id), { comment: null });
    const variables = serialize(new Resource([message]), {}).match(/\$[\w-]+/g) ?? [];
    return words([...message.attributes.map(({ id }) => `.${id.name}`), ...variables]);
  });
}

const flagsOf = (command) =>
  words(
    execFileSync(process.execPath, [join(root, "dist/cli.js"), command, "--help"], { encoding: "utf8" }).match(
      /--[a-z-]+/g,
    ),
  );

export const surface = () => ({
  ...declared(),
  messages: messages(),
  languages: words(shippedTags()),
  flags: byName(["validate", "check", "preview", "new-locale", "build"], flagsOf),
});
