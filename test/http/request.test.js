import fc from "fast-check";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { errorResponse, validateRequest } from "saywhy/http";
import de from "saywhy/locales/de";
import { expect, test } from "vitest";
import { asMultipart, errorsIn, FORM_TYPE, JSON_TYPE } from "./client.js";
import { localizer } from "./routes.js";

const ADDRESS = "http://127.0.0.1/";
const Person = s.object({ name: s.string(s.minLength(3)) });
const post = (body, headers = { "content-type": JSON_TYPE }, more = {}) =>
  new Request(ADDRESS, { method: "POST", body, headers, duplex: "half", ...more });
const check = (request, body = Person, options = {}) => validateRequest(request, { body }, { localizer, ...options });
const outcomeOf = async ({ response }) => [response.status, ...errorsIn(await response.json())];

test("errors is one tree by part, and the reply's body errors fit the form", async () => {
  const schemas = { body: Person, params: s.object({ name: s.number() }) };
  const { errors, response } = await validateRequest(post("{}"), schemas, { localizer, params: { name: "x" } });
  expect(Object.keys(s.flatten(errors))).toEqual(["body.name", "params.name"]);
  const forForm = s.deserialize(await response.json(), { in: "body" });
  expect(s.flatten(forForm)).toMatchObject({ name: [{ code: "required" }] });
  expect(response.headers.get("vary")).toBe("Accept-Language");
});

test("a context reaches the rules as it is, even a function", async () => {
  const Named = s.unknown(s.custom((_, { context }) => s.issue(context())));
  expect(await outcomeOf(await check(post("1"), Named, { context: () => "mine" }))).toEqual([422, "body mine"]);
});

test("a Content-Length that lies is not believed", async () => {
  const lying = (length) => post('{"name":"Ada Lovelace"}', { "content-type": JSON_TYPE, "content-length": length });
  expect(await outcomeOf(await check(lying("2"), Person, { maxBytes: 10 }))).toEqual([413, "body too-large"]);
  expect(await outcomeOf(await check(lying("500")))).toEqual([400, "body incomplete"]);
});

test("reading stops at the limit", async () => {
  let sent = 0;
  const pull = (stream) => (++sent > 1000 ? stream.close() : stream.enqueue(new Uint8Array(100)));
  const result = await check(post(new ReadableStream({ pull })), Person, { maxBytes: 1000 });
  expect(await outcomeOf(result)).toEqual([413, "body too-large"]);
  expect(sent).toBeLessThan(15);
});

test("a stream that breaks is incomplete", async () => {
  const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
  expect(await outcomeOf(await check(post(broken)))).toEqual([400, "body incomplete"]);
});

test("a caller who hangs up is refused, but the signal option rejects", async () => {
  const signal = AbortSignal.abort(new Error("late"));
  const Slow = s.unknown(s.customAsync(async () => {}));
  expect(await outcomeOf(await check(post("1", undefined, { signal }), Slow))).toEqual([400, "body incomplete"]);
  await expect(check(post("1"), Slow, { signal })).rejects.toThrow("late");
});

test("whatever the platform encodes as a form is read back the same", async () => {
  const text = fc.string({ unit: "binary" }).map((each) => `<${each.replace(/[\r\n]/g, "")}>`);
  const Upload = s.object({ text: s.string(), file: s.file() });
  const property = fc.asyncProperty(text, fc.uint8Array({ minLength: 1 }), async (value, content) => {
    const form = new FormData();
    form.append("text", value);
    form.append("file", new File([content], 'é "x";.bin'));
    const { body } = (await check(post(form, {}), Upload)).value;
    const read = new Uint8Array(await body.file.arrayBuffer());
    expect([body.text, body.file.name, read]).toEqual([value, 'é "x";.bin', content]);
    const encoded = await check(post(new URLSearchParams({ text: value }), {}), s.pick(Upload, ["text"]));
    expect(encoded.value.body.text).toBe(value);
  });
  await fc.assert(property, { seed: 1 });
});

test("no damage to a form makes it throw", async () => {
  const multipart = asMultipart([
    ['name="name"', "Ada"],
    ["name=f; filename*=utf-8''%C3%A9", "x"],
  ]);
  const forms = fc.constantFrom(multipart, { type: FORM_TYPE, body: Buffer.from("name=Zo%C3%AB&a[0]=1") });
  const property = fc.asyncProperty(forms, fc.nat(), fc.nat(255), async ({ type, body }, place, byte) => {
    const damaged = Uint8Array.from(body).fill(byte, place % body.length, (place % body.length) + 1);
    const result = await check(post(damaged, { "content-type": type }), Person, { unknownKeys: "strip" });
    if (result.ok) expect(result.value.body.name).not.toContain("\ufffd");
    else expect([400, 422]).toContain(result.response.status);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("with localNumbers, a valid request comes with the Vary that its response needs", async () => {
  const ada = () => post('{"name":"Ada"}');
  expect((await check(ada(), Person, { localNumbers: true })).headers).toEqual({ Vary: "Accept-Language" });
  expect(await check(ada())).toStrictEqual({ ok: true, value: { body: { name: "Ada" } } });
});

test("Content-Language is that of the text, not of a language that has only the app's own messages", async () => {
  const partial = createLocalizer({ locales: [de], messages: { ca: "welcome = Benvingut" } });
  const request = post("{}", { "content-type": JSON_TYPE, "accept-language": "ca, de" });
  const { response } = await check(request, Person, { localizer: partial });
  expect(response.headers.get("content-language")).toBe("de");
  expect((await response.json()).errors[0].message).toBe(localizer.for("de")(s.issue("required"), ["name"]));
});

test("a schema that asks for _charset_ gets it", async () => {
  const { value } = await check(post(new URLSearchParams("_charset_=UTF-8"), {}), s.object({ _charset_: s.string() }));
  expect(value.body).toEqual({ _charset_: "UTF-8" });
});

test("errorResponse answers a ValidationError and throws anything else again", async () => {
  const request = new Request(ADDRESS, { headers: { "accept-language": "de" } });
  const taken = new s.ValidationError(s.errorAt(["name"], s.issue("taken")));
  const { errors } = await (await errorResponse(request, taken, { localizer })).json();
  expect(errors).toMatchObject([{ in: "body", message: "Der Name ist vergeben." }]);
  const other = new Error("other");
  await expect(errorResponse(request, other, { localizer })).rejects.toBe(other);
});

test("a programmer's mistake is named", async () => {
  await expect(validateRequest(post("{}"), { body: Person }, {})).rejects.toThrow("need a localizer");
  await expect(validateRequest(post("{}"), { bdy: Person }, { localizer })).rejects.toThrow('got "bdy"');
  await expect(validateRequest(post("{}"), Person, { localizer })).rejects.toThrow("schemas by part");
  await expect(validateRequest(post("{}"), { params: Person }, { localizer })).rejects.toThrow("params option");
  await expect(check(post("{}"), Person, { maxBytes: "1mb" })).rejects.toThrow("maxBytes");
  const used = post("{}");
  await used.text();
  await expect(check(used)).rejects.toThrow("read already");
});
