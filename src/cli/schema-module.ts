import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { AnySchema } from "../schema/types";
import { causeOf } from "./command";

const isSchema = (value: unknown): value is AnySchema => "~engine" in Object(value);

async function load(file: string): Promise<Record<string, unknown>> {
  try {
    if (statSync(file).isDirectory()) throw new Error("a folder, not a module");
    const loaded = await import(pathToFileURL(resolve(file)).href);
    // CommonJS arrives as `default`, and has its own `default` if it was compiled from a module.
    return isSchema(loaded.default) ? loaded : { ...loaded, ...loaded.default };
  } catch (error) {
    const isUnknown = Object(error).code === "ERR_UNKNOWN_FILE_EXTENSION" || /\.json$/i.test(file);
    const advice = "the schema comes first, as a JavaScript module (compile TypeScript, or use a Node that runs it)";
    throw new Error(isUnknown ? `${file}: ${advice}` : causeOf(error, file));
  }
}

export async function defaultSchema(file: string): Promise<AnySchema> {
  const schema = (await load(file)).default;
  if (!isSchema(schema)) throw new Error(`${file}: its default export is not a saywhy schema`);
  return schema;
}

export async function exportedSchemas(file: string): Promise<AnySchema[]> {
  const schemas = Object.values(await load(file)).filter(isSchema);
  if (!schemas.length) throw new Error(`${file}: it exports no saywhy schema`);
  return schemas;
}
