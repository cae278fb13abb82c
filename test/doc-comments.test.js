import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints } from "../scripts/entry-points.js";
import { root } from "../scripts/fingerprint.js";

test("every public value has a doc comment", () => {
  const files = Object.entries(entryPoints).map(([entry, file]) => [entry, join(root, file)]);
  const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const host = ts.createCompilerHost(options);
  // Other packages' types are slow to read, and say nothing about our comments.
  host.fileExists = (file) => !file.includes("node_modules") && ts.sys.fileExists(file);
  const sources = files.map(([, file]) => file);
  const program = ts.createProgram(sources, { ...options, noLib: true, types: [] }, host);
  const checker = program.getTypeChecker();

  const values = files.flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const comment = [exported, symbol].flatMap((each) => each.getDocumentationComment(checker));
      return symbol.flags & ts.SymbolFlags.Value ? [{ name: `${entry}: ${exported.name}`, comment }] : [];
    }),
  );
  expect(values.length).toBeGreaterThan(160);
  expect(values.filter(({ comment }) => !comment.length).map(({ name }) => name)).toEqual([]);
});
