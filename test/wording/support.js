import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";

/** Every shipped language, with these messages of an app's. */
export const speaking = (messages, options) => createLocalizer({ locales, messages, ...options });

/** The sentences for an input, in one text. Any kind of space is a space. */
export const said = (t, schema, input) =>
  Object.values(s.flatten(s.validate(schema, input).errors, t))
    .flat()
    .join(" | ")
    .replace(/\s/g, " ");

/** How a param reads by itself. */
export const shown = (x, tag, pattern = "{ $x }") =>
  speaking({ [tag]: `x = ${pattern}` }, { isolate: false })
    .for(tag)(s.issue("x", { x }), [])
    .replace(/\s/g, " ");
