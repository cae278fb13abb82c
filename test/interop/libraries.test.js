import { fileURLToPath } from "node:url";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as ark from "arktype";
import { de as arkGerman } from "arktype/locales/de";
import * as c from "class-validator";
import Joi from "joi";
import * as v from "valibot";
import * as y from "yup";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { ajv } from "./libraries/ajv.js";
import { arktype } from "./libraries/arktype.js";
import { classValidator } from "./libraries/class-validator.js";
import { joi } from "./libraries/joi.js";
import { describeLibrary, filesOf } from "./libraries/suite.js";
import { valibot } from "./libraries/valibot.js";
import { yup } from "./libraries/yup.js";
import { zod3, zod4, zodMini } from "./libraries/zod.js";

const files = (name) => filesOf(fileURLToPath(new URL("../..", import.meta.url)), name);
// A locale has its general words first, and then one for each code.
const arkWords = Object.keys(arkGerman);
const classic = zod4(z, files("zod"));

describeLibrary("Zod 4", classic);
describeLibrary("Zod Mini", zodMini(mini, classic));
describeLibrary("Zod 3", zod3(z3, files("zod")("v3/ZodError.d.ts")));
describeLibrary("Valibot", valibot(v, files("valibot")("dist/index.mjs")));
describeLibrary("ArkType", arktype(ark, arkWords.slice(arkWords.indexOf("line") + 1)));
describeLibrary("Yup", yup(y, files("yup")("index.js")));
describeLibrary("Joi", joi(Joi));
describeLibrary("class-validator", classValidator(c));
describeLibrary("Ajv", ajv(Ajv2020, addFormats));
