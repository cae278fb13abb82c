import type { AnySchema } from "../../engine/types";
import { isGroup } from "../../schema/inspect";
import { layersOf } from "../../schema/places";
import { schemasUnder, takesOnly } from "./schemas";

/** A route's params. Our schemas are told to strip those that they do not name; another library's cannot be told. */
export function pickParams(schema: AnySchema, params: unknown): [name: string, value: unknown][] {
  const all = Object.entries(params ?? {});
  const isAdopted = layersOf([schema]).some(({ kind }) => kind === "adopted");
  return isAdopted && takesOnly([schema], isGroup)
    ? all.filter(([name]) => schemasUnder([schema], name).length > 0)
    : all;
}
