import { readdirSync, readFileSync } from "node:fs";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import * as application from "./application.js";
import * as booking from "./booking.js";
import * as checkout from "./checkout.js";

/** Three realistic forms, each with a `schema`, a `good` input, and the `mistakes` to make in it. */
export const FORMS = { checkout, application, booking };

function sourcesIn(path) {
  const folder = new URL(path, import.meta.url);
  return readdirSync(folder).map((name) => [name.replace(".ftl", ""), readFileSync(new URL(name, folder), "utf8")]);
}

/** It reads `locales/` itself, so that a translator sees an edit without a build. */
export const formsLocalizer = (onError) =>
  createLocalizer({
    locales: sourcesIn("../../../locales/").map(([tag, source]) => ({ tag, source })),
    messages: Object.fromEntries(sourcesIn("labels/")),
    onError,
  });

/** The `[path, issue]` pairs of each attempt to send a form. */
export const attemptsAt = ({ schema, good, mistakes }) =>
  mistakes.map((changes) => s.entries(s.validate(schema, { ...good, ...changes }).errors));

/** Every message, first beside its field and then as a summary has it. */
export function printForms(localizer, tag) {
  const [beside, summary] = [localizer.for(tag), localizer.for(tag, { labelled: true })];
  const lines = Object.entries(FORMS).flatMap(([name, form]) => [
    `# ${name}`,
    ...attemptsAt(form)
      .flat()
      .map(
        ([path, issue]) => `${s.formatPath(path)} (${issue.code})\n  ${beside(issue, path)}\n  ${summary(issue, path)}`,
      ),
    "",
  ]);
  return lines.join("\n");
}
