import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const manifest = () => createRequire(import.meta.url).resolve("saywhy/package.json");

export const version = (): string => JSON.parse(readFileSync(manifest(), "utf8")).version;

export const packageFolder = () => dirname(manifest());

/** The shipped `.ftl` files, which still have their comments. */
export const shippedFolder = () => join(packageFolder(), "locales");
