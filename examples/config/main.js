// A tool that loads its config file, or says what to change in it: node examples/config/main.js [file]
import { readFileSync } from "node:fs";
import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { createLocalizer } from "saywhy/fluent";
import yaml from "saywhy/formats/yaml";
import { validateText } from "saywhy/input";
import locales from "saywhy/locales/all";
import Config from "./schema.js";

const file = process.argv[2] ?? "examples/config/app.yaml";
const text = readFileSync(file);
const { value: config, errors } = validateText(Config, text, yaml);

if (errors) {
  const t = createLocalizer({ locales }).for(process.env.LANG, { medium: "file" });
  const found = diagnose(errors, { text, format: yaml, schema: Config });
  console.error(formatDiagnostics(found, t, { file, color: process.stderr.hasColors?.() }));
  process.exit(1);
}
console.log(`Starting ${config.services.map(({ name }) => name).join(", ")}.`);
