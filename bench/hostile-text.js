// Every text rule against a megabyte made to hurt it. `node bench/hostile-text.js` prints the slowest.
import * as s from "saywhy";
import { families } from "../scripts/catalogue.js";

const megabyte = (start, repeated, end = "!") => start + repeated.repeat(2 ** 20 / Buffer.byteLength(repeated)) + end;

export const hostileTexts = {
  letters: megabyte("", "a"),
  digits: megabyte("", "1"),
  spaces: megabyte("", " "),
  labels: megabyte("a@", "a."),
  atoms: megabyte("", "a.", "@"),
  quoted: megabyte('"', "\\a"),
  host: megabyte("http://", "田a丘b", ""),
  authority: megabyte("a://", "a:", "@["),
  percent: megabyte("a:", "%20", "%"),
  duration: megabyte("P", "1", "Y1"),
  fraction: megabyte("2030-01-01T00:00:00.", "1"),
  brackets: megabyte("", "["),
  marks: megabyte("a", "\u0301\u0316"),
  flags: megabyte("", "🇩"),
  joined: megabyte("", "👩\u200d"),
};

export const textSchemas = {
  ...Object.fromEntries(
    families
      .flatMap(({ rules }) => rules.map(({ name, schema }) => [name, schema()]))
      .filter(([, { kind }]) => kind === "string"),
  ),
  "email, html": s.string(s.email({ standard: "html" })),
  "email, rfc5321": s.string(s.email({ standard: "rfc5321" })),
  "maxLength(10000)": s.string(s.maxLength(10_000)),
  cleaning: s.string(s.trim(), s.toLowerCase(), s.toUpperCase(), s.normalize("NFKC")),
};

if (process.argv[1] === import.meta.filename) {
  const timed = (label, schema, input) => {
    const start = performance.now();
    s.validate(schema, input);
    return { label, milliseconds: Math.round(performance.now() - start) };
  };
  const objects = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `n${id}` }));
  const runs = Object.entries(textSchemas).flatMap(([rule, schema]) =>
    Object.entries(hostileTexts).map(([name, text]) => timed(`${rule} on ${name}`, schema, text)),
  );
  runs.sort((a, b) => b.milliseconds - a.milliseconds);
  console.table([...runs.slice(0, 8), timed("unique on 100,000 objects", s.array(s.unknown(), s.unique()), objects)]);
}
