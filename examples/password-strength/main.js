import { fileURLToPath } from "node:url";
import { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import de from "saywhy/locales/de";

const GOOD_SCORE = 3;
const estimator = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });

const ADVICE = {
  dictionary: (match) => (match.dictionaryName === "userInputs" ? "password-has-name" : "password-common"),
  sequence: () => "password-sequence",
  spatial: () => "password-sequence",
  repeat: () => "password-repeats",
};

/** Reads the sibling field, and returns an issue for each weakness. They all land on `password`. */
const strong = s.fields(
  ["password", "username"],
  ({ password, username }) => {
    const { score, sequence } = estimator.check(password, [username]);
    if (score >= GOOD_SCORE) return;
    const advice = new Set(sequence.flatMap((match) => ADVICE[match.pattern]?.(match) ?? []));
    return ["password-weak", ...advice].map((code) => s.issue(code));
  },
  { codes: ["password-weak", "password-has-name", "password-common", "password-sequence", "password-repeats"] },
);

const SignUp = s.object({ username: s.string(s.notBlank()), password: s.string(s.secret(), s.maxLength(100)) }, strong);

const localizer = createLocalizer({
  locales: [de],
  messages: loadMessages(fileURLToPath(new URL("locales", import.meta.url))),
});
const [username = "zaphod", password = "zaphodabcd"] = process.argv.slice(2);
const result = s.validate(SignUp, { username, password });

if (result.ok) console.log("The password is strong.");
else for (const language of ["en", "de"]) console.log(s.formatText(result.errors, localizer.for(language)));
