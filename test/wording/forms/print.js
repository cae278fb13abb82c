// Prints every message of the three forms in the given languages: node test/wording/forms/print.js pl ja
import { formsLocalizer, printForms } from "./messages.js";

const localizer = formsLocalizer((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
const tags = process.argv.slice(2);
for (const tag of tags.length ? tags : ["en"]) console.log(printForms(localizer, tag));
