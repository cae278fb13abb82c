import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { anchorsOf, blocksOf, commandsOf, linksOf, withAssertions } from "./support/markdown.js";

const root = resolve(import.meta.dirname, "..");
const read = (file) => readFileSync(resolve(root, file), "utf8");
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "examples")).map((name) => `examples/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));
const { options } = ts.parseJsonConfigFileContent(JSON.parse(read("tsconfig.json")), ts.sys, root);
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

/** What a shell command prints, on either stream. */
function printedBy(command, cwd) {
  const env = { ...process.env, LC_ALL: "", LC_MESSAGES: "", LANG: "C" };
  const line = command.replaceAll("npx saywhy", `"${process.execPath}" "${join(root, "dist/cli.js")}"`);
  return spawnSync(`(${line}) 2>&1`, { cwd, env, shell: true, encoding: "utf8" }).stdout.trim();
}

function expectToRun(code, cwd) {
  const { outputText } = ts.transpileModule(withAssertions(code), { compilerOptions });
  writeFileSync(join(cwd, "page.js"), outputText);
  const { status, stderr } = spawnSync(process.execPath, ["page.js"], { cwd, encoding: "utf8", timeout: 50_000 });
  expect(status, stderr).toBe(0);
}

function leadsSomewhere(link, page) {
  const [path, anchor] = link.split("#");
  const file = path ? resolve(root, dirname(page), path) : join(root, page);
  return file.startsWith(root) && existsSync(file) && (!anchor || anchorsOf(read(file)).includes(anchor));
}

describe.each(pages)("%s", (page) => {
  const markdown = read(page);
  const blocks = blocksOf(markdown);
  const shown = (language) =>
    blocks.filter((block) => block.language === language && !block.file).map(({ text }) => text);
  // A page's `ts` blocks are one program. Each `js` block is a module of its own.
  const code = shown("ts").join("\n");
  const modules = [code, ...shown("js")].filter(Boolean);
  const commands = shown("console").flatMap(commandsOf);

  // The commands come first, since an example may use what they write.
  let folder, printed;
  beforeAll(() => {
    folder = layOut(page, blocks);
    printed = commands.map(({ command }) => ({ command, output: printedBy(command, folder) }));
  });

  if (commands.length) {
    test("its commands print what they show", () => {
      expect(printed).toEqual(commands);
    });
  }

  if (modules.length) {
    test("its examples run and give what they show", () => {
      for (const module of modules) expectToRun(module, folder);
    });
  }

  if (code) {
    test("its examples compile", () => {
      const file = join(folder, "page.ts");
      writeFileSync(file, code);
      const builtTypes = [join(folder, "built/codes.d.ts")].filter(existsSync);
      const program = ts.createProgram([file, ...builtTypes], compilerOptions, host);
      expect(ts.formatDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)), host)).toBe("");
    });
  }

  test("its links lead somewhere", () => {
    expect(linksOf(markdown).filter((link) => !leadsSomewhere(link, page))).toEqual([]);
  });
});

test("a link to a missing page or heading, or out of the repository, leads nowhere", () => {
  const links = linksOf(
    "[a](#docs) [`b`](docs/cli.md#check) [c](#none) [d](docs/cli.md#personjs) [e](none.md) [f](..)",
  );
  expect(links.map((link) => leadsSomewhere(link, "README.md"))).toEqual([true, true, false, false, false, false]);
});

test("the page on translating names every language that ships", () => {
  const section = read("docs/translating.md").split("\n## ")[1];
  const tags = readdirSync(join(root, "locales")).map((name) => name.replace(".ftl", ""));
  expect(tags.filter((tag) => !section.split(/[^\w-]+/).includes(tag))).toEqual([]);
});
