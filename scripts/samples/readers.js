// Runs that give the issues of forms, requests and files.
import * as s from "saywhy";
import { diagnose } from "saywhy/diagnostics";
import { createLocalizer } from "saywhy/fluent";
import yaml from "saywhy/formats/yaml";
import { validateRequest } from "saywhy/http";
import { json, validateForm, validateText } from "saywhy/input";

const typed = (schema, text, options) => validateForm(s.object({ a: schema }), { a: text }, options).errors;
const read = (text) => validateText(s.object({ a: s.optional(s.number()) }), text, json).errors;

export const ofInput = () => [
  typed(s.number(), "1,234"),
  typed(s.array(s.number()), "201,202", { locale: "en" }),
  typed(s.date(), "1/2/3"),
  typed(s.number(), "9007199254740993"),
  typed(s.boolean(), ["on", "off", "maybe"]),
  validateForm(s.object({ a: s.array(s.string()) }), { "a[999999999]": "x" }).errors,
  read('{\n"a": 1,\n"a": 2}'),
  read('{\n"a":\n  1.2.3}'),
  // Our parsers know the column too. A user's own may not.
  s.errorAt([], s.issue("malformed", { format: "CSV", line: 3 })),
  read(Uint8Array.of(0x22, 0xe9, 0x22)),
];

async function sent(type, body, options) {
  const request = new Request("http://localhost/", { method: "POST", headers: { "content-type": type }, body });
  return (await validateRequest(request, { body: s.object({}) }, { localizer: createLocalizer(), ...options })).errors;
}

export const ofRequests = () => [
  sent("text/csv", "a"),
  sent("application/json", " ".repeat(1_000_001), { maxBytes: 1_000_000 }),
  sent("application/x-www-form-urlencoded", "a=1&".repeat(100_000)),
  sent("multipart/form-data; boundary=b", '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1'),
  sent("multipart/form-data", "a"),
];

/** A title is no error, and shows only to a translator. */
export function titles() {
  const asked = [];
  for (const status of [422, 400, 413, 415]) s.toProblem(s.merge(), (issue) => `${asked.push(issue)}`, { status });
  return asked.map((issue) => s.errorAt([], issue));
}

const Config = s.object({
  replicas: s.number(),
  version: s.optional(s.string()),
  tls: s.optional(s.boolean()),
  restart: s.optional(s.oneOf(["always", "on-failure"])),
  level: s.optional(s.oneOf([1, 2])),
  api: s.optional(s.oneOf(["1", "2"])),
  port: s.optional(s.union([s.number(), s.literal("random")])),
});

const WRONG_YAML = [
  "",
  "tls: true",
  "replcias: 3",
  'replicas: "3"\nversion: 1.10\nrestart: on-falure\nlevel: "1"\napi: 1\nport: randon',
  "replicas: 1\nreplicas: 2",
  "tls:\n\treplicas: 1",
  "version: {{ name }}",
];
const WRONG_JSON = [
  "",
  '{"a":\u00a01}',
  "// a\n{}",
  "[1,]",
  '{"a": 1\n"b": 2}',
  "{'a': 1}",
  "[NaN]",
  "```json\n{}\n```",
];

const diagnosed = (format) => (text) =>
  diagnose(validateText(Config, text, format).errors, { text, format, schema: Config }).map(({ issue }) => issue);

/** These are issues, not trees. */
export const issuesOfFiles = () => [...WRONG_YAML.flatMap(diagnosed(yaml)), ...WRONG_JSON.flatMap(diagnosed(json))];
