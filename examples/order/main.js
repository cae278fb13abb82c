import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import de from "saywhy/locales/de";
import pl from "saywhy/locales/pl";
import Order from "./schema.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const localizer = createLocalizer({ locales: [de, pl], messages: loadMessages(here("locales")) });
const result = s.validate(Order, JSON.parse(readFileSync(process.argv[2] ?? here("bad.json"), "utf8")));

if (result.ok) {
  console.log("The order is valid.");
} else {
  for (const language of ["en", "de", "pl"]) {
    console.log(`${language}\n${s.formatText(result.errors, localizer.for(language, { labelled: true }))}\n`);
  }
  const { version, errors } = s.serialize(result.errors, localizer.for("en"));
  console.log(
    `JSON\n{"version":${version},"errors":[\n${errors.map((error) => JSON.stringify(error)).join(",\n")}\n]}`,
  );
}
