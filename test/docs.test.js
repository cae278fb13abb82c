import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { blocksOf, commandsOf, withAssertions } from "./support/markdown.js";

const root = resolve(import.meta.dirname, "..");
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith(".md") && existsSync(join(root, page)),
);
const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8")),
  ts.sys,
  root,
);
const compilerOptions = { ...options, experimentalDecorators: true, emitDecoratorMetadata: true, allowJs: true };
// Each page is a program of its own, but they share the parsed libraries.
const host = ts.createCompilerHost(compilerOptions);
const parsed = new Map();
const { getSourceFile } = host;
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name);

/** A folder inside the package, where "saywhy" resolves to the build, holding the page's files. */
function layOut(page, blocks) {
  const folder = join(root, ".scratch", page);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  if (page === "README.md") symlinkSync(join(root, "examples"), join(folder, "examples"));
  for (const { file, text } of blocks.filter((block) => block.file)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

describe.each(pages)("%s", (page) => {
  const markdown = readFileSync(join(root, page), "utf8");
  const blocks = blocksOf(markdown);
  const shown = (language) =>
    blocks.filter((block) => block.language === language && !block.file).map(({ text }) => text);
  const code = shown("ts").join("\n");
  const commands = shown("console").flatMap(commandsOf);

  if (code) {
    test("its examples run and give what they show", () => {
      const folder = layOut(page, blocks);
      const { outputText } = ts.transpileModule(withAssertions(code), { compilerOptions });
      writeFileSync(join(folder, "page.js"), outputText);
      const { status, stderr } = spawnSync(process.execPath, ["page.js"], {
        cwd: folder,
        encoding: "utf8",
        timeout: 50_000,
      });
      expect(status, stderr).toBe(0);
    });

    test("its examples compile", () => {
      const file = join(layOut(page, blocks), "page.ts");
      writeFileSync(file, code);
      const program = ts.createProgram([file], compilerOptions, host);
      expect(ts.formatDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)), host)).toBe("");
    });
  }

  if (commands.length) {
    test("its commands print what they show", () => {
      const cwd = layOut(page, blocks);
      const env = { ...process.env, LC_ALL: "", LC_MESSAGES: "", LANG: "C" };
      for (const { command, output } of commands) {
        const line = command.replaceAll("npx saywhy", `"${process.execPath}" "${join(root, "dist/cli.js")}"`);
        expect(spawnSync(`(${line}) 2>&1`, { cwd, env, shell: true, encoding: "utf8" }).stdout.trim(), command).toBe(
          output,
        );
      }
    });
  }

  test("its links lead somewhere", () => {
    const prose = markdown.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});
