import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { AnySchema } from "../../engine/types";
import { causeOf } from "../cause";
import { type Exports, importTypeScript, TYPESCRIPT } from "./typescript";

const isSchema = (value: unknown): value is AnySchema => "~engine" in Object(value);

/** Of another validator. Older Zod, Yup and Joi are no Standard Schemas yet. */
const isForeign = (value: unknown) =>
  !isSchema(value) && ["~standard", "safeParse", "__isYupSchema__", "$_root"].some((mark) => mark in Object(value));

const NOT_A_MODULE = "the schema comes first, as a JavaScript or TypeScript module";
const NEEDS_TOOL = "this Node cannot run this TypeScript by itself: npm install --save-dev tsx";
const notAdopted = (what: string) =>
  `${what} is a schema of another validator: export adopt(schema), with adopt from "saywhy/interop"`;

/** How a Node that strips types fails at what a compiler allows: an enum, an import without its extension. */
const BEYOND_STRIPPING =
  /^ERR_(UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING|DIR_IMPORT)|MODULE_NOT_FOUND)$/;

async function importModule(path: string): Promise<Exports> {
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    const { code, message } = Object(error);
    const isUnknown = code === "ERR_UNKNOWN_FILE_EXTENSION";
    // A JavaScript module may import the TypeScript.
    const needsTool = isUnknown
      ? TYPESCRIPT.test(message)
      : TYPESCRIPT.test(path) && (BEYOND_STRIPPING.test(code) || error instanceof SyntaxError);
    if (!needsTool) throw isUnknown || /\.json$/i.test(path) ? new Error(NOT_A_MODULE) : error;
    const loaded = await importTypeScript(path);
    if (loaded) return loaded;
    throw new Error(isUnknown ? NEEDS_TOOL : `${message}. Perhaps ${NEEDS_TOOL}`);
  }
}

async function load(file: string): Promise<Exports> {
  try {
    if (statSync(file).isDirectory()) throw new Error("a folder, not a module");
    const loaded = await importModule(resolve(file));
    // CommonJS arrives as `default`, and has its own `default` if it was compiled from a module.
    return isSchema(loaded.default) || isForeign(loaded.default) ? loaded : { ...loaded, ...Object(loaded.default) };
  } catch (error) {
    // Both tools put a line of their own before esbuild's first error.
    throw new Error(causeOf(error, file).replace(/(Build|Transform) failed with \d+ errors?:\n(.*)[\s\S]*/, "$2"));
  }
}

/** The schema that is the default export of a JavaScript or TypeScript module. */
export async function defaultSchema(file: string): Promise<AnySchema> {
  const schema = (await load(file)).default;
  if (isSchema(schema)) return schema;
  const what = `${file}: its default export`;
  throw new Error(isForeign(schema) ? notAdopted(what) : `${what} is not a saywhy schema`);
}

/** Every schema that a module exports. Foreign ones may stand beside them, as the originals of adopted ones do. */
export const exportedSchemas = async (file: string) => schemasAmong(await load(file), file);

/** The same, of a module that something else has loaded. */
export function schemasAmong(exported: Exports, file: string): AnySchema[] {
  const schemas = Object.values(exported).filter(isSchema);
  if (schemas.length) return schemas;
  const foreign = Object.keys(exported).find((name) => isForeign(exported[name]));
  throw new Error(foreign ? notAdopted(`${file}: its export "${foreign}"`) : `${file}: it exports no saywhy schema`);
}
