import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type SchemaOptions,
  stringify,
  type Tags,
  type ToStringOptions,
} from "yaml";
import { isDate } from "../../errors/built-ins";
import { limitNesting } from "../documents/containers";
import { fault, malformedAt } from "../documents/fault";
import type { WritableFormat } from "../documents/format";
import { toPlainData } from "../documents/plain-data";
import { isMergeKey, valueOfNodes } from "./yaml-nodes";

/** The parser keeps some hundreds of bytes for each token. */
const MAX_TOKENS = 300_000;

/** Parses in steps, to stop before the composer, which recurses, meets a document that is too deep. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MAX_TOKENS) throw fault("too-complex");
    for (const token of parser.next(lexeme)) {
      yield token;
      // What follows an error is mostly more errors, and each is costly.
      if (token.type === "error") return;
    }
    // The stack also holds the document and the current scalar.
    limitNesting(parser.stack.length - 3);
  }
  yield* parser.end();
}

const scalarTags = (tags: Tags): Tags => [
  ...tags.filter((tag) => typeof tag === "string" || !/:(?:omap|pairs|set)$/.test(tag.tag)),
  "binary",
];

const isEmpty = ({ contents }: Document.Parsed) => isScalar(contents) && contents.value === null && !contents.source;

function compose(text: string): ParsedNode | null | undefined {
  // Duplicate keys are found later: the composer takes quadratic time over it.
  const composer = new Composer({
    intAsBigInt: true,
    uniqueKeys: false,
    resolveKnownTags: false,
    customTags: scalarTags,
  });
  // Left alone, the composer collects an Error for every fault, and a megabyte can have a million.
  let first: Error | undefined;
  Object.assign(composer, {
    onError(place: number | number[] | { offset: number }, code: string, _: string, isWarning?: boolean) {
      if (isWarning && code !== "TAG_RESOLVE_FAILED") return;
      const offset = typeof place === "number" ? place : Array.isArray(place) ? place[0]! : place.offset;
      throw (first ??= malformedAt(text, offset));
    },
  });
  let only: Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(text), true, text.length)) {
    const problem = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (problem) throw malformedAt(text, problem.pos[0]);
    if (isEmpty(document)) continue;
    if (only) throw malformedAt(text, document.range[0]);
    only = document;
  }
  return only?.contents;
}

function decode(source: string): unknown {
  // YAML allows a lone CR as a line break, and the parser does not.
  const text = source.replace(/\r\n?/g, "\n");
  return valueOfNodes(compose(text), text);
}

const parser = { compose, isAlias, isMap, isMergeKey, isScalar, isSeq };
/** @internal */
export type YamlParser = typeof parser;

const WRITING: SchemaOptions & ToStringOptions = {
  customTags: ["binary"],
  // Quotes text such as `no` and `<<`, for readers of YAML 1.1.
  compat: "yaml-1.1",
  // The library's blocks and folded lines can lose white space.
  blockQuote: false,
  lineWidth: 0,
  doubleQuotedAsJSON: true,
};

/** One YAML 1.2 document, with anchors and merge keys. It needs the package `yaml`. */
const yaml: WritableFormat<string> = {
  name: "YAML",
  mediaTypes: ["application/yaml", "application/x-yaml", "text/yaml", "text/x-yaml"],
  extensions: [".yaml", ".yml"],
  binary: false,
  "~parser": parser,
  decode,
  encode: (value) =>
    stringify(
      toPlainData(value, (leaf) => (isDate(leaf) ? leaf.toISOString() : leaf)),
      WRITING,
    ),
};

export default yaml;
