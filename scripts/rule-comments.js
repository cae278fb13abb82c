// Keeps each rule's English message in its doc comment, where an editor shows it.
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../src/rules/", import.meta.url);
const WIDTH = 120;
/** A doc comment, and the name of the value that it is on. */
const DOCUMENTED = /\/\*\*((?:(?!\*\/).)*)\*\/\n(?=export (?:const|function) (\w+))/gs;

function withMessage(comment, message) {
  const lines = comment.split("\n").map((line) => line.replace(/^ \*? ?/, "").trimEnd());
  const [about, ...tags] = lines
    .join("\n")
    .trim()
    .split(/\n+(?=@)/);
  const own = about.replace(/\s*Says: ".*"$/, "");
  const says = `Says: "${message}"`;
  const short = `/** ${own} ${says} */`;
  if (!tags.length && !own.includes("\n") && short.length <= WIDTH) return `${short}\n`;
  const body = [`${own}\n${says}`, ...tags].join("\n\n").split("\n");
  return `/**\n${body.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Each source file of the rules: its URL, its text, and that text with `messages`, a Map from a rule's name. */
export function commentedSources(messages) {
  const names = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".ts"));
  return names.map((name) => {
    const url = new URL(name.replaceAll("\\", "/"), FOLDER);
    const text = readFileSync(url, "utf8");
    const commented = text.replace(DOCUMENTED, (whole, comment, rule) =>
      messages.has(rule) ? withMessage(comment, messages.get(rule)) : whole,
    );
    return { url, text, commented };
  });
}
