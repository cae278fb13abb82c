// The ways from the order with six faults to German JSON, with the fields' labels loaded.
import { readFileSync } from "node:fs";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import { validateForm } from "saywhy/input";
import { fromZod } from "saywhy/interop";
import de from "saywhy/locales/de";
import { schemas } from "../libraries/saywhy.js";
import { asFormData, workloads } from "../workloads.js";

const labels = readFileSync(new URL("de.ftl", import.meta.url), "utf8");
const localizer = createLocalizer({ locales: [de], messages: { de: labels } });
const german = localizer.for("de");
const { bad } = workloads.order;

const reply = (errors, translator = german) => JSON.stringify(s.flatten(errors, translator));
const compiled = compile(schemas.order);
const errorsOf = (input) => s.validate(compiled, input).errors;

/** Each gives a function and its inputs. */
export const paths = {
  flatten: () => [(input) => reply(errorsOf(input)), bad],
  labelled() {
    const labelled = localizer.for("de", { labelled: true });
    return [(input) => reply(errorsOf(input), labelled), bad];
  },
  problem: () => [(input) => JSON.stringify(s.toProblem(errorsOf(input), german)), bad],
  wire: () => [
    (text) => reply(s.deserialize(JSON.parse(text))),
    bad.map((input) => JSON.stringify(s.serialize(errorsOf(input)))),
  ],
  async fromZod() {
    const { order } = (await import("../libraries/zod.js")).schemas;
    return [(input) => reply(fromZod(order.safeParse(input).error, input)), bad];
  },
  form: () => [(form) => reply(validateForm(schemas.order, form).errors), bad.map(asFormData)],
  changing() {
    let days = 0;
    const age = s.number(s.custom((years) => (years < 18 ? s.issue("too-young", { days: days++ }) : undefined)));
    const schema = compile(s.extend(schemas.order, { age }));
    return [(input) => reply(s.validate(schema, input).errors), bad];
  },
};
