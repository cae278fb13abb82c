import type { Report } from "../../build/catalog/finding";
import type { Folder } from "../../build/catalog/folder";
import { builtIn } from "../../build/catalog/language";
import { attributeNames, idOf, isEntry, labelParts } from "../../build/catalog/syntax";
import { FORMAT_ATTRIBUTES, isOptionName } from "../../build/catalog/variables";
import { wasInFirstRelease } from "./first-release";

// An upgrade alone must not fail a build. So a folder is held to what release 1.1 added only once it uses some of that.

/** A built-in id that an app was free to use for itself in release 1.0, such as `unique-row`. */
export const isNewId = (id: string) => builtIn.has(id) && !wasInFirstRelease(id);

const isNewAttribute = (id: string, name: string) =>
  labelParts(id)
    ? isOptionName(name) || FORMAT_ATTRIBUTES.includes(name)
    : attributeNames(builtIn.get(id)).includes(name) && !wasInFirstRelease(`${id}.${name}`);

/** Whether a folder shows that it was written for release 1.1 or later. */
export const usesNewRelease = ({ files, prefix, functions }: Folder) =>
  !!prefix ||
  functions.length > 0 ||
  files.some(({ body }) =>
    body.filter(isEntry).some((entry) => attributeNames(entry).some((name) => isNewAttribute(idOf(entry), name))),
  );

/** Reports anything as a new warning. */
export const asNew =
  (report: Report): Report =>
  (where, check, message) =>
    report(where, check, message, "new-warning");
