import { createRequire } from "node:module";
import { resolve } from "node:path";
import { installedPath } from "../../build/modules/installed";
import type { AjvError } from "../../interop/ajv/ajv";

export interface AjvValidator {
  (data: unknown): boolean;
  readonly errors?: readonly AjvError[] | null;
}

interface Ajv {
  addMetaSchema(schema: unknown): unknown;
  compileAsync(schema: object): Promise<AjvValidator>;
}

/** By how `$schema` names the draft. */
const BUILDS: Readonly<Record<string, string>> = {
  "draft/2020-12": "ajv/dist/2020",
  "draft/2019-09": "ajv/dist/2019",
  "draft-07": "ajv/dist/ajv.js",
  "draft-06": "ajv/dist/ajv.js",
  "draft-04": "ajv-draft-04",
};

/** The user's own copy of a package: the one beside the schema, in the working folder, or beside saywhy. */
function installed(name: string, schemaFile: string): unknown {
  const path = installedPath(name, resolve(schemaFile), resolve("package.json"), import.meta.url);
  return path && createRequire(import.meta.url)(path);
}

/** The build of Ajv for a draft, with ajv-formats if that is there. `draft` is a value of `$schema`. */
export function createAjv(draft: string, schemaFile: string, options: object): Ajv {
  const name = /^https?:\/\/json-schema\.org\/(.+)\/schema#?$/.exec(draft)?.[1] ?? "";
  if (!Object.hasOwn(BUILDS, name)) throw new Error(`its $schema names no draft of JSON Schema from 4 to 2020-12`);
  // Only Ajv 8 has this file, and ESLint brings Ajv 6 into many projects.
  if (!installed("ajv/dist/2020", schemaFile))
    throw new Error('a JSON Schema needs Ajv 8: run "npm install ajv ajv-formats"');
  const Build = installed(BUILDS[name]!, schemaFile) as (new (options: object) => Ajv) | undefined;
  if (!Build) throw new Error(`its draft needs the package ${BUILDS[name]}: run "npm install ${BUILDS[name]}"`);
  const ajv = new Build(options);
  if (name === "draft-06") ajv.addMetaSchema(installed("ajv/dist/refs/json-schema-draft-06.json", schemaFile));
  (installed("ajv-formats", schemaFile) as ((ajv: Ajv) => void) | undefined)?.(ajv);
  return ajv;
}
