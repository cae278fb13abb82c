import { isEmpty, serialize } from "saywhy";
import { byId, element } from "./dom.js";

const span = (className, ...children) => element("span", { className }, ...children);
const joined = (parts, separator = ", ") => parts.flatMap((part, index) => (index ? [separator, ...part] : part));

/** JSON on one line, with a space wherever it is easier to read with one. */
function inline(value) {
  if (typeof value !== "object" || !value) return [element("bdi", { className: typeof value }, JSON.stringify(value))];
  if (Array.isArray(value)) return ["[", ...joined(value.map(inline)), "]"];
  return ["{", ...joined(Object.entries(value).map(([key, each]) => member(key, ...inline(each)))), "}"];
}

const member = (key, ...value) => [span("key", JSON.stringify(key)), ": ", ...value];

function leaf({ code, params, in: requestPart }, { page, text }) {
  const line = element("div", { className: "issue" }, span("code", code));
  if (Object.keys(params).length) line.append(" ", span("params", ...inline(params)));
  if (requestPart) line.append(" ", element("bdi", { className: "origin", lang: page.locale }, text("from-server")));
  return line;
}

/** A node's own errors, and then its children. */
function branch({ errors, properties, items }, reader) {
  const children = Object.entries({ ...properties, ...items }).map(([step, child]) =>
    element("li", {}, span("step", step), ...branch(child, reader)),
  );
  const own = element("div", {}, ...errors.map((issue) => leaf(issue, reader)));
  return children.length ? [own, element("ul", {}, ...children)] : [own];
}

function wireJson(tree, reader) {
  const { version, errors } = serialize(tree, reader.translator);
  const lines = errors.map(({ path, code, params, message, ...rest }, index) => {
    const sentence = element("bdi", { className: "message", lang: reader.translator.locale }, JSON.stringify(message));
    const members = (object) => inline(object).slice(1, -1);
    const rows = [members({ path, code, ...rest }), members({ params }), member("message", sentence)];
    const closing = index < errors.length - 1 ? "}," : "}";
    return span("entry", "{", ...joined(rows, ",\n"), closing);
  });
  return ["{", ...member("version", ...inline(version)), ", ", ...member("errors", "[", ...lines, "]"), "}"];
}

/** The side panel: the errors as a program sees them. */
export function showPanel(tree, reader) {
  const { page, text } = reader;
  const none = element("p", { lang: page.locale, dir: page.dir }, text("tree-empty"));
  byId("tree").replaceChildren(...(isEmpty(tree) ? [none] : branch(tree, reader)));
  byId("wire").replaceChildren(...wireJson(tree, reader));
}
