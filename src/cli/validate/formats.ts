import { extname } from "node:path";
import type { Format } from "../../input/documents/format";
import { json } from "../../input/formats/json";

interface Known {
  readonly extensions: readonly string[];
  /** The optional peer that it needs, which is why it is loaded late. */
  readonly peer?: string;
  readonly load: () => Promise<{ default: Format }>;
}

const FORMATS = {
  json: { extensions: [".json", ""], load: async () => ({ default: json }) },
  yaml: { extensions: [".yaml", ".yml"], peer: "yaml", load: () => import("../../input/formats/yaml") },
  toml: { extensions: [".toml"], peer: "smol-toml", load: () => import("../../input/formats/toml") },
  xml: { extensions: [".xml"], peer: "saxes", load: () => import("../../input/formats/xml") },
  msgpack: {
    extensions: [".msgpack", ".mpk"],
    peer: "@msgpack/msgpack",
    load: () => import("../../input/formats/msgpack"),
  },
  cbor: { extensions: [".cbor"], peer: "cbor2", load: () => import("../../input/formats/cbor") },
} satisfies Record<string, Known>;

type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export const isJsonOrYaml = (file: string) => /\.(json|ya?ml)$/i.test(file);

export function formatOfFile(file: string): FormatName {
  const extension = extname(file).toLowerCase();
  const name = FORMAT_NAMES.find((each) => FORMATS[each].extensions.includes(extension));
  if (!name) throw new Error(`its extension names no format, so give --format ${FORMAT_NAMES.join("|")}`);
  return name;
}

export async function loadFormat(name: FormatName): Promise<Format> {
  const { load, peer }: Known = FORMATS[name];
  try {
    return (await load()).default;
  } catch (error) {
    if (Object(error).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new Error(`reading ${name} needs the package ${peer}: run "npm install ${peer}"`);
  }
}
