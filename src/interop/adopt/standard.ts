import { type ArkNode, arkOutline } from "../arktype/outline";
import { builtIn } from "../shared/built-in";
import type { Judgment, Library } from "../shared/library";
import { scalarOutline } from "../shared/outlines";
import { type ForeignIssue, standardFindings } from "../standard";
import { valibotOutline } from "../valibot/outline";
import type { SchemaParts } from "../valibot/unions";
import { type JsonSchema, jsonSchemaOutline } from "./json-schema-outline";

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

interface StandardSchema {
  readonly json?: ArkNode;
  readonly "~standard": {
    readonly vendor: string;
    validate(input: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
}

function exportedOutline({ "~standard": { jsonSchema } }: StandardSchema) {
  let exported: JsonSchema | undefined;
  try {
    exported = jsonSchema?.input({ target: "draft-2020-12" });
  } catch {
    // The interface lets a library throw for a schema that JSON Schema cannot say.
  }
  return exported ? jsonSchemaOutline(exported) : scalarOutline("unknown");
}

/** Any Standard Schema. Valibot's and ArkType's issues are whole there. */
export const standard: Library<StandardSchema> = {
  owns: (source) => typeof (source as Partial<StandardSchema>)["~standard"]?.validate === "function",
  outline(source) {
    const { vendor } = source["~standard"];
    if (vendor === "valibot") return valibotOutline(source as unknown as SchemaParts);
    return vendor === "arktype" && source.json ? arkOutline(source.json) : exportedOutline(source);
  },
  judge(source, input, { options }) {
    const withSchema = { ...options, schema: source };
    function read({ value, issues }: Result): Judgment {
      if (!issues) return { value };
      const findings = Array.from(issues).flatMap((one) =>
        standardFindings(one, { path: [], value: input }, withSchema),
      );
      return { findings: findings.length ? findings : [{ path: [], issue: builtIn("invalid") }] };
    }
    const result = source["~standard"].validate(input);
    return "then" in result ? result.then(read) : read(result);
  },
};
