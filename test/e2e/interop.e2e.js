// The suite of test/interop/libraries, on the oldest version of each validator that docs/interop.md names.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { ajv } from "../interop/libraries/ajv.js";
import { arktype } from "../interop/libraries/arktype.js";
import { classValidator } from "../interop/libraries/class-validator.js";
import { joi } from "../interop/libraries/joi.js";
import { allIn, describeLibrary, filesOf } from "../interop/libraries/suite.js";
import { valibot } from "../interop/libraries/valibot.js";
import { yup } from "../interop/libraries/yup.js";
import { zod3, zod4, zodMini } from "../interop/libraries/zod.js";
import { createApp } from "./support/app.js";

const app = await createApp({
  packages: [
    "zod@4.0.0",
    "zod3@npm:zod@3.22.0",
    // The last that does not name a discriminator's tags.
    "zod43@npm:zod@4.3",
    "valibot@1.0.0",
    "arktype@2.1.0",
    "yup@1.0.0",
    "joi@17.1.1",
    "class-validator@0.14.0",
    "ajv@8.0.0",
    "ajv-formats@2.1.1",
  ],
});
afterAll(app.remove);

const load = createRequire(join(app.folder, "package.json"));
const files = (name) => filesOf(app.folder, name);

const arkSource = readdirSync(join(app.folder, "node_modules/@ark/schema/out"), { recursive: true })
  .filter((file) => file.endsWith(".js"))
  .map((file) => files("@ark/schema")(`out/${file}`))
  .filter((source) => source.includes("hasAssociatedError: true"));
const arkCodes = arkSource.flatMap((source) => allIn(source, /implementNode\(\{\s*kind: "(\w+)"/g));
const classic = zod4(load("zod"), files("zod"));

describeLibrary("Zod 4.0", classic);
describeLibrary("Zod Mini 4.0", zodMini(load("zod/mini"), classic));
describeLibrary("Zod 4.3", zod4(load("zod43"), files("zod43")));
describeLibrary("Zod 3.22", zod3(load("zod3"), files("zod3")("lib/ZodError.d.ts")));
describeLibrary("Valibot 1.0", valibot(load("valibot"), files("valibot")("dist/index.js")));
describeLibrary("ArkType 2.1", arktype(await import(pathToFileURL(load.resolve("arktype"))), arkCodes));
describeLibrary("Yup 1.0", yup(load("yup"), files("yup")("index.js")));
describeLibrary("Joi 17.1", joi(load("joi")));
describeLibrary("class-validator 0.14", classValidator(load("class-validator")));
describeLibrary("Ajv 8.0", ajv(load("ajv/dist/2020").default, load("ajv-formats")));
