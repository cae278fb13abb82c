import { EventEmitter, once } from "node:events";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import fr from "saywhy/locales/fr";
import ja from "saywhy/locales/ja";

export const localizer = createLocalizer({
  locales: [de, fr, ja],
  messages: {
    en: "taken = That name is taken.\nfield-name = Nickname\nfield-body-name = Wrong label",
    de: "taken = Der Name ist vergeben.",
  },
});

export const shared = { localizer, languageCookie: "lang" };

/** A header of any framework's request. */
const headerOf = (request, name) => request.req?.header?.(name) ?? request.headers?.[name];

const lines = { mediaTypes: ["text/x-lines"], decode: (input) => ({ lines: text(input).split("\n") }) };
const text = (input) => (typeof input === "string" ? input : new TextDecoder().decode(input));

const name = s.string(s.trim(), s.minLength(3));
const Person = s.object({ name, age: s.optional(s.number(s.min(18))) });
const Nested = s.lazy(() => s.array(Nested));

/** Tells when the rule of `/slow` has started, and when its signal aborts. */
export const slowRule = new EventEmitter();

async function waitForAbort(_, { signal }) {
  slowRule.emit("started");
  await once(signal, "abort");
  slowRule.emit("aborted");
}

async function isFree(value, { context }) {
  await new Promise((resolve) => setTimeout(resolve, value.length % 7));
  return value === context.user ? s.issue("taken", { user: context.user }) : undefined;
}

const fail = (error) => () => {
  throw error;
};

/** The same routes go on every framework. A handler gets the valid parts and returns JSON. */
export const routes = [
  { path: "/people", schemas: { body: Person } },
  { path: "/people", method: "get", schemas: { body: Person } },
  { path: "/optional", schemas: { body: s.optional(Person) } },
  { path: "/boxes", schemas: { body: s.object({ news: s.boolean() }) } },
  {
    path: "/all/:org/:id",
    schemas: {
      body: Person,
      query: s.object({ page: s.optional(s.number(s.min(1)), 1), tag: s.array(s.string()) }),
      params: s.object({ id: s.number(s.integer()) }),
      headers: s.object({ "X-Count": s.number(), "x-list": s.array(s.number()) }, s.unknownKeys("reject")),
    },
    handle: ({ headers, ...rest }) => ({
      ...rest,
      count: headers["X-Count"] ?? headers["x-count"],
      list: headers["x-list"],
    }),
  },
  {
    path: "/upload",
    schemas: { body: s.object({ name, file: s.file() }) },
    handle: async ({ body: { name, file } }) => {
      const start = [...new Uint8Array(await file.slice(0, 4).arrayBuffer())];
      return { name, file: [file.name, file.type, file.size], start };
    },
  },
  {
    path: "/exact",
    schemas: { body: s.object({ id: s.optional(s.bigint()), at: s.optional(s.date()) }) },
    handle: ({ body }) => ({ id: body.id?.toString(), at: body.at?.getTime() }),
  },
  { path: "/search", method: "get", schemas: { query: s.object({ q: s.string(), campaign: s.optional(s.string()) }) } },
  {
    path: "/tags",
    schemas: { headers: s.object({ "if-none-match": s.array(s.string()), link: s.array(s.string()) }) },
    handle: ({ headers }) => [...headers["if-none-match"], ...headers.link],
  },
  {
    path: "/album",
    schemas: {
      body: s.object({
        owner: Person,
        guests: s.array(Person),
        note: s.optional(s.string()),
        files: s.array(s.file()),
      }),
    },
    handle: ({ body }) => ({ ...body, files: body.files.map((file) => file.name) }),
  },
  {
    path: "/zoned",
    schemas: { body: s.object({ at: s.date() }) },
    options: { timeZone: "Asia/Tokyo" },
  },
  // Kiritimati is 25 hours ahead of Pago Pago, so it is always on a later day.
  ...["Kiritimati", "Pago_Pago"].map((place) => ({
    path: `/${place}`,
    schemas: { body: s.object({ day: s.string(s.isoDate(), s.past()) }) },
    options: { timeZone: `Pacific/${place}` },
  })),
  { path: "/nested", schemas: { body: Nested }, handle: () => ({}) },
  { path: "/lines", schemas: { body: s.object({ lines: s.array(name) }) }, options: { formats: [lines] } },
  { path: "/json-only", schemas: { body: Person }, options: { mediaTypes: ["application/json"] } },
  { path: "/small", schemas: { body: Person }, options: { maxBytes: 20 } },
  { path: "/large", schemas: { body: Person }, options: { maxBytes: 2 ** 22 }, handle: () => ({}) },
  { path: "/strip", schemas: { body: Person }, options: { unknownKeys: "strip" } },
  { path: "/local", schemas: { body: Person }, options: { localNumbers: true } },
  { path: "/labelled", schemas: { body: Person }, options: { labelled: true } },
  {
    path: "/own-message",
    schemas: { body: s.object({ name: s.string(s.minLength(3, { message: (_, at) => `${at.path} ${at.locale}` })) }) },
  },
  {
    path: "/shaped",
    schemas: { body: Person },
    options: { status: 400, reply: ({ errors, translator }) => ({ errors: s.flatten(errors, translator) }) },
  },
  {
    path: "/profile",
    schemas: { body: Person },
    options: { language: async (request) => headerOf(request, "x-profile"), vary: ["X-Profile"] },
  },
  {
    path: "/free",
    schemas: { body: s.object({ name: s.string(s.customAsync(isFree)) }) },
    options: { context: async (request) => ({ user: headerOf(request, "x-user") }) },
  },
  { path: "/slow", schemas: { body: s.object({ name: s.string(s.customAsync(waitForAbort)) }) } },
  {
    path: "/business",
    schemas: { body: Person },
    options: { status: 409 },
    handle: fail(new s.ValidationError(s.errorAt(["name"], s.issue("taken")))),
  },
  { path: "/broken", schemas: { body: Person }, handle: fail(new SyntaxError("the handler's own")) },
  { path: "/broken-rule", schemas: { body: s.unknown(s.custom(fail(new RangeError("the rule's own")))) } },
  {
    path: "/broken-async-rule",
    schemas: { body: s.unknown(s.customAsync(() => Promise.reject(new RangeError("the rule's own")))) },
  },
  {
    path: "/broken-context",
    schemas: { body: Person },
    options: { context: fail(new RangeError("the context's own")) },
  },
].map((route) => ({ method: "post", handle: (valid) => valid, ...route }));
