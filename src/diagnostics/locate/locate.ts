import type { Format } from "../../input/documents/format";
import type { Located } from "../../input/documents/located";
import type { XmlParser } from "../../input/formats/xml";
import type { YamlParser } from "../../input/formats/yaml";
import { locateJson } from "./json";
import { locateToml } from "./toml";
import { locateXml } from "./xml";
import { locateYaml } from "./yaml";

// The shipped formats are located from here, so that a page which only validates does not carry this code.

export type Syntax = "json" | "yaml" | "toml" | "xml";

/** By the first media type, so `application/geo+json` is JSON too. */
export const syntaxOf = ({ mediaTypes }: Format) =>
  /[/+-](json|yaml|toml|xml)$/.exec(mediaTypes[0] ?? "")?.[1] as Syntax | undefined;

const LOCATORS: Record<Syntax, (text: string, parser: unknown) => Located | undefined> = {
  json: locateJson,
  toml: locateToml,
  yaml: (text, parser) => (parser ? locateYaml(text, parser as YamlParser) : undefined),
  xml: (text, parser) => (parser ? locateXml(text, parser as XmlParser) : undefined),
};

/** Where the values of a text are, if it parses and its format can tell. */
export function locate(text: string, format: Format): Located | undefined {
  const syntax = syntaxOf(format);
  try {
    return format.locate ? format.locate(text) : syntax && LOCATORS[syntax](text, format["~parser"]);
  } catch {
    // The tree already says why it does not parse.
  }
}
