import { readFile } from "node:fs/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { causeOf } from "../../build/cause";
import { isRecord } from "../../errors/own";
import type { ErrorTree } from "../../errors/tree";
import { createLocalizer } from "../../fluent/localizer";
import { validateText } from "../../input/documents/document";
import type { Format } from "../../input/documents/format";
import { toPlainData } from "../../input/documents/plain-data";
import { fromAjv } from "../../interop/ajv/ajv";
import { formatText } from "../../report/text";
import { unknown } from "../../schema/scalars";
import { type AjvValidator, createAjv } from "./ajv";
import { formatOfFile, loadFormat } from "./formats";

type JsonSchema = Record<string, unknown>;

/** Ajv takes any object for a schema, so with the arguments swapped every file would pass. */
const KEYWORDS = ["$schema", "$ref", "type", "properties", "required", "items", "enum", "allOf", "anyOf", "oneOf"];

const LATEST_DRAFT = "https://json-schema.org/draft/2020-12/schema";
const DRAFT_7 = "http://json-schema.org/draft-07/schema";

/** A document as JSON Schema sees it, where every number is a number and a date is text. */
function decode(bytes: Uint8Array, format: Format, charset?: string) {
  const { value, errors } = validateText(unknown(), bytes, format, { charset });
  if (errors) return { errors };
  return {
    data: toPlainData(value, (leaf) =>
      typeof leaf === "bigint" ? Number(leaf) : leaf instanceof Date ? leaf.toISOString() : leaf,
    ),
  };
}

async function readSchema(file: string): Promise<JsonSchema> {
  const { data, errors } = decode(await readFile(file), await loadFormat(formatOfFile(file)));
  if (errors) throw new Error(formatText(errors, createLocalizer().for("en", { medium: "file" })));
  return isRecord(data) ? data : {};
}

async function load(file: string, warn: (text: string) => void) {
  const given = await readSchema(file);
  if (!KEYWORDS.some((keyword) => keyword in given)) {
    throw new Error("the schema comes first, as a JavaScript module or a JSON Schema, and this is neither");
  }
  const location = pathToFileURL(file).href;
  // Draft 4 calls it `id`.
  const idKey = `${given.$schema}`.includes("draft-04") ? "id" : "$id";
  const id = new URL(`${given[idKey] ?? ""}`, location).href;
  // Ajv knows each draft by one spelling of its address, and the build says which draft it is.
  const { $schema: draft, $async: _, ...rest } = given;
  const root = { ...rest, [idKey]: id };
  const referred = new Map<string, JsonSchema>();

  /** A reference is to a file near the schema's own. Nothing is fetched. */
  async function loadSchema(address: string): Promise<JsonSchema> {
    const folder = id.replace(/[^/]*$/, "");
    const url = new URL(address.startsWith(folder) ? address.slice(folder.length) : address, location);
    if (url.protocol !== "file:") throw new Error(`it refers to ${address}, which is not a file beside it`);
    const { $schema: _, ...schema } = await readSchema(fileURLToPath(url));
    referred.set(address, { ...schema, $id: address });
    return schema;
  }

  const told = new Set<string>();
  function tell(text: string): void {
    const format = /^unknown format (".*?")/.exec(text)?.[1];
    const line = format ? `the format ${format} is not checked (ajv-formats has the standard ones)` : text;
    if (told.size < told.add(line).size) warn(`${file}: ${line}`);
  }

  async function compile(isUntyped: boolean): Promise<AjvValidator> {
    const logger = { log: tell, warn: tell, error: tell };
    const coerceTypes = isUntyped && "array";
    const options = {
      allErrors: true,
      verbose: true,
      strict: false,
      ownProperties: true,
      coerceTypes,
      logger,
      loadSchema,
    };
    const compileAs = async (name: string) => createAjv(name, file, options).compileAsync(root);
    return draft === undefined ? compileAs(LATEST_DRAFT).catch(() => compileAs(DRAFT_7)) : compileAs(`${draft}`);
  }

  const typed = await compile(false);
  let untyped: Promise<AjvValidator> | undefined;
  return {
    schema: { $ref: id, $defs: { ...[{ ...root, $id: id }, ...referred.values()] } },
    async check(bytes: Uint8Array, format: Format, charset: string | undefined): Promise<ErrorTree | undefined> {
      const { data, errors } = decode(bytes, format, charset);
      if (errors) return errors;
      const isValid = format.untyped ? await (untyped ??= compile(true)) : typed;
      return isValid(data) ? undefined : fromAjv(isValid.errors, data);
    },
  };
}

/** A JSON Schema in a file, run by the user's Ajv. */
export const loadJsonSchema = (file: string, warn: (text: string) => void) =>
  load(file, warn).catch((error) => {
    throw new Error(causeOf(error, file));
  });
