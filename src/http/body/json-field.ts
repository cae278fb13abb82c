import type { AnySchema } from "../../engine/types";
import { merge } from "../../errors/merge";
import { errorAt } from "../../errors/tree";
import { entries } from "../../errors/walk";
import { stepsOf } from "../../input/forms/field-names";
import { json, validateText } from "../../input/index";
import { alternativesOf, isGroup, isList } from "../../schema/inspect";
import { unknown } from "../../schema/scalars";
import { schemasUnder, takesOnly } from "../fields/schemas";
import type { HeaderValue } from "../header-syntax";
import { Unreadable } from "../unreadable";
import { kindOf } from "./media-types";

const MAY_BE_FILE = /* @__PURE__ */ new Set(["file", "instance", "unknown"]);

/**
 * The value of a multipart field that was sent as JSON, if the schema wants a group or a list there. A field for
 * text or for files, a list of files too, gets the same bytes as they are.
 */
export function jsonField(
  schema: AnySchema,
  name: string,
  type: HeaderValue,
  bytes: Uint8Array,
): { value: unknown } | undefined {
  if (kindOf(type.value, {}) !== json) return;
  const keys = schemasUnder([schema], name).length > 0 ? [name] : stepsOf(name).filter(Boolean);
  const wanted = keys.reduce(schemasUnder, [schema]);
  if (!takesOnly(wanted, (target) => isGroup(target) || isList(target))) return;
  const wantsList = takesOnly(wanted, isList);
  if (wantsList && alternativesOf(schemasUnder(wanted, "0")).some(({ kind }) => MAY_BE_FILE.has(kind))) return;
  if (bytes.length === 0) return { value: "" };

  const { ok, value, errors } = validateText(unknown(), bytes, json, { charset: type.parameters.get("charset") });
  if (!ok) {
    const place = keys.map((key) => (/^\d{1,6}$/.test(key) ? Number(key) : key));
    throw new Unreadable(merge(...entries(errors).map(([path, issue]) => errorAt([...place, ...path], issue))));
  }
  // A list may come whole, or as one field for each item.
  return { value: wantsList && !Array.isArray(value) ? [value] : value };
}
