import { causeOf } from "../../build/cause";
import { defaultSchema } from "../../build/modules/schemas";
import type { Schema } from "../../engine/types";
import type { ErrorTree } from "../../errors/tree";
import { validateTextAsync } from "../../input/documents/document";
import type { Format } from "../../input/documents/format";
import type { Terminal } from "../command";
import { isJsonOrYaml } from "./formats";

/** A schema of either sort, ready to run. */
export interface Checker {
  /** For `diagnose`. */
  readonly schema: object;
  check(bytes: Uint8Array, format: Format, charset: string | undefined): Promise<ErrorTree | undefined>;
}

export async function loadChecker(file: string, { warn }: Terminal): Promise<Checker> {
  if (isJsonOrYaml(file)) return (await import("./json-schema")).loadJsonSchema(file, warn);
  const schema = (await defaultSchema(file)) as Schema;
  return {
    schema,
    check: (bytes, format, charset) =>
      validateTextAsync(schema, bytes, format, { charset }).then(
        ({ errors }) => errors,
        (error) => {
          throw new Error(`a rule in ${file} threw: ${causeOf(error)}`);
        },
      ),
  };
}
