import { type Issue, issue as makeIssue } from "../errors/issue";
import { isOriginally } from "../errors/original-code";
import type { Path } from "../errors/path";
import type { Position } from "./frame/lines";
import type { Syntax } from "./locate/locate";
import type { Subject } from "./nodes";
import { hinted, type Remark } from "./remark";
import { remarkOnSyntax } from "./syntax";

/** The one remark on a file that has nothing in it, or only comments, if that is why it failed. */
export function remarkOnEmpty(all: [Path, Issue][], { lines, root }: Subject, syntax?: Syntax): Remark | undefined {
  const hasNothing = lines && !(syntax === "yaml" || syntax === "toml" ? /^[ \t]*[^\s#]/m : /\S/).test(lines.text);
  // To TOML such a file is a table, which lacks each of its keys.
  const isCause = ([path, issue]: [Path, Issue]) =>
    isOriginally(issue, "required") || (!path.length && !root && isOriginally(issue, "malformed", "type"));
  if (!hasNothing || !all.every(isCause)) return;
  const [[path, first]] = all as [[Path, Issue]];
  const issue = path.length || first.code === "type" ? makeIssue("required") : first;
  return { path: [], issue: hinted(issue, { empty: true }), span: { start: 0, end: 0 } };
}

/** An issue at the root may be about the text itself, and not about its value. */
export function inText(remark: Remark, { lines, root }: Subject, syntax?: Syntax, undecodable?: Position): Remark {
  const { path, issue } = remark;
  if (path.length || !lines) return remark;
  if (undecodable && isOriginally(issue, "undecodable")) {
    const start = lines.offsetOf(undecodable);
    return { path, issue, span: { start, end: start + 1 } };
  }
  const hasLine = isOriginally(issue, "malformed", "inexact-number") && typeof issue.params.line === "number";
  if (hasLine) return remarkOnSyntax(issue, lines, root, syntax);
  return isOriginally(issue, "malformed") ? { path, issue } : remark;
}
