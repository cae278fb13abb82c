import ts from "typescript";

/** The fenced blocks of a page. `file` is set for a block tagged `file=<path>`. */
export const blocksOf = (markdown) =>
  [...markdown.matchAll(/^( *)```(\w*)(?: file=(\S+))?\n([\s\S]*?)^\1```$/gm)].map(
    ([, indent, language, file, text]) => ({
      language,
      file,
      text: text.replaceAll(new RegExp(`^${indent}`, "gm"), ""),
    }),
  );

const FENCED = /^( *)```[\s\S]*?^\1```$/gm;

/** The targets of a page's links and images, but for those on other sites. */
export const linksOf = (markdown) =>
  [
    ...markdown
      .replace(FENCED, "")
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)]+)\)/g),
  ].map(([, target]) => target);

/** The anchors that GitHub gives a page's headings. A repeated one is numbered. */
export function anchorsOf(markdown) {
  const names = [...markdown.replace(FENCED, "").matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((each) => each === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}

const EXPECTATION = /^\s*\/\/ => ?(.*(?:\n *\/\/(?! =>).*)*)/;

const parses = (expression) =>
  ts.createSourceFile("x.ts", `(${expression}\n)`, ts.ScriptTarget.Latest).parseDiagnostics.length === 0;

/** The expected value ends with the first line that completes it; an ordinary comment may follow. */
function expectedValue(comment) {
  const lines = comment.split(/\n *\/\//);
  const complete = lines.map((_, last) => lines.slice(0, last + 1).join("\n")).find(parses);
  if (!complete) throw new Error(`Not a value: ${comment}`);
  return complete;
}

/** Turns each `expression; // => value` into an assertion. */
export function withAssertions(code) {
  const source = ts.createSourceFile("page.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const comment = ts.isExpressionStatement(node) && EXPECTATION.exec(code.slice(node.end))?.[1];
    if (!comment) return ts.forEachChild(node, visit);
    edits.unshift([node, `assertShown(${node.expression.getText()}, (${expectedValue(comment)}\n));`]);
  };
  visit(source);
  if (edits.length !== code.split("// =>").length - 1)
    throw new Error("A `// =>` does not follow an expression statement");
  const body = edits.reduce((text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end), code);
  return `import { deepStrictEqual as assertShown } from "node:assert";\n${body}`;
}

/** The commands of a `console` block, each with the output shown below it. */
export const commandsOf = (text) =>
  text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => ({ command: part.split("\n")[0], output: part.split("\n").slice(1).join("\n").trim() }));
