import { createGunzip, gzipSync } from "node:zlib";
import { Body, Param, Query } from "@nestjs/common";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import * as s from "saywhy";
import * as forExpress from "saywhy/express";
import * as forFastify from "saywhy/fastify";
import * as forHono from "saywhy/hono";
import { SchemaPipe } from "saywhy/nest";
import { describe, expect, onTestFinished, test } from "vitest";
import { asJson, bytes, errorsIn, FORM_TYPE, JSON_TYPE, send } from "./client.js";
import { localizer } from "./routes.js";
import { controller, listening, nest } from "./servers.js";

const body = s.object({ name: s.string(s.minLength(3)) });
const options = { localizer };

async function clientOf(starting) {
  const { port, close } = await starting;
  onTestFinished(close);
  return (request) => send(port, request);
}

describe("Hono", () => {
  const post = (app, sent) => app.request("/", { method: "POST", body: sent });

  test("the handler can still read the body", async () => {
    const app = new Hono().post("/", forHono.validator({ body }, options), async (c) => c.text(await c.req.text()));
    expect(await (await post(app, new URLSearchParams("name=Ada"))).text()).toBe("name=Ada");
  });

  test.each(["formData", "parseBody"])("a form that %s() has read is still checked", async (method) => {
    const app = new Hono().use((c, next) => c.req[method]().then(next));
    app.post("/", forHono.validator({ body }, options), (c) => c.json(c.req.valid("form")));
    const form = new FormData();
    form.set("name", "Ada");
    expect(await (await post(app, form)).json()).toEqual({ name: "Ada" });
  });

  const readers = {
    parseBody: (fields) => fields.name,
    formData: (form) => form.get("name"),
    text: (text) => /Ada/.exec(text)[0],
    blob: async (blob) => /Ada/.exec(await blob.text())[0],
    arrayBuffer: (buffer) => /Ada/.exec(Buffer.from(buffer))[0],
  };

  test.each(Object.keys(readers))("%s() works after two validators, on both kinds of form", async (method) => {
    const validator = forHono.validator({ body }, options);
    const app = new Hono().post("/", validator, validator, async (c) =>
      c.text(await readers[method](await c.req[method]())),
    );
    const form = new FormData();
    form.set("name", "Ada");
    for (const sent of [form, new URLSearchParams(form)]) expect(await (await post(app, sent)).text()).toBe("Ada");
  });

  test.each(["json", "text", "blob", "arrayBuffer"])("JSON that %s() has read is still checked", async (method) => {
    const app = new Hono().use((c, next) => c.req[method]().then(next));
    app.post("/", forHono.validator({ body }, options), (c) => c.json(c.req.valid("json")));
    expect(await (await post(app, new Blob(['{"name":"Ada"}'], { type: JSON_TYPE }))).json()).toEqual({ name: "Ada" });
  });

  test("a Response of the handler's own varies by language too", async () => {
    const validator = forHono.validator({ body }, { ...options, localNumbers: true });
    const app = new Hono().post("/", validator, async (c) =>
      Response.json(await c.req.json(), { headers: { Vary: "A" } }),
    );
    const response = await post(app, new Blob(['{"name":"Ada"}'], { type: JSON_TYPE }));
    expect([response.headers.get("Vary"), await response.json()]).toEqual(["A, Accept-Language", { name: "Ada" }]);
  });

  test("a refusal adds to the Vary that a middleware has put on c.res", async () => {
    const app = new Hono().use((c, next) => {
      c.res.headers.set("Vary", "Origin");
      return next();
    });
    const { headers } = await post(app.post("/", forHono.validator({ body }, options)));
    expect([headers.get("Vary"), headers.get("Content-Type")]).toEqual([
      "Origin, Accept-Language",
      "application/problem+json; charset=utf-8",
    ]);
  });

  test("an HTTPException keeps its response", async () => {
    const app = new Hono().onError(forHono.errorHandler(options));
    app.post("/", () => Promise.reject(new HTTPException(401, { message: "Who?" })));
    const response = await post(app);
    expect([response.status, await response.text()]).toEqual([401, "Who?"]);
  });
});

describe("Express", () => {
  function start(...parsers) {
    const app = express().post("/:id", ...parsers, forExpress.validator({ body }, options), (request, response) =>
      response.json(request.body),
    );
    return clientOf(listening(app.use(forExpress.errorHandler(options)).listen(0, "127.0.0.1")));
  }

  test("a syntax error reads the same with express.json() as without", async () => {
    const request = { type: JSON_TYPE, body: '{\n  "name": secret\n}' };
    const [own, theirs] = [await (await start())(request), await (await start(express.json()))(request)];
    expect(own.body.errors[0].params).toMatchObject({ line: 2 });
    expect(theirs.body).toEqual(own.body);
  });

  test.each([undefined, "route"])("a rule that rejects with %s does not let the request through", async (reason) => {
    const broken = s.unknown(s.customAsync(() => Promise.reject(reason)));
    const app = express().use(forExpress.validator({ query: broken }, options), (_, response) => response.json("in"));
    app.use((error, _request, response, _next) => response.json(error.message));
    const ask = await clientOf(listening(app.listen(0, "127.0.0.1")));
    expect((await ask({})).body).toBe(`Rejected with ${reason}`);
  });

  test.each([["raw"], ["text"]])("a body from express.%s() is decoded", async (parser) => {
    const ask = await start(express[parser]({ type: "*/*" }));
    expect((await ask({ type: FORM_TYPE, body: "name=Ada" })).body).toEqual({ name: "Ada" });
  });

  test.each([
    [{ type: `${JSON_TYPE}; charset=runes`, body: "{}" }, 400, "body undecodable"],
    [{ ...asJson({}), headers: { "content-encoding": "compress" } }, 415, "body unsupported-media-type"],
    [{ type: FORM_TYPE, body: "a=1&".repeat(2000) }, 400, "body too-complex"],
    [{ path: "/%FF" }, 400, "params undecodable"],
  ])("an error of its own gets the same reply: %#", async (request, ...expected) => {
    const reply = await (await start(express.json(), express.urlencoded({ extended: false })))(request);
    expect([reply.status, ...errorsIn(reply.body)]).toEqual(expected);
  });
});

describe("Fastify", () => {
  const post = (app, type, payload) =>
    app.inject({ method: "POST", url: "/", headers: { "content-type": type }, payload });
  const withPlugin = async () => {
    const app = Fastify();
    await app.register(forFastify.saywhy, options);
    return app;
  };

  test("other routes parse, validate and refuse as before", async () => {
    const app = await withPlugin();
    app.post("/", { schema: { body: { type: "object", required: ["a"] } } }, async (request) => request.body);
    expect((await post(app, JSON_TYPE, '{"a":1}')).json()).toEqual({ a: 1 });
    expect((await post(app, JSON_TYPE, "{}")).json().code).toBe("FST_ERR_VALIDATION");
    expect((await post(app, FORM_TYPE, "a=1")).json().code).toBe("FST_ERR_CTP_INVALID_MEDIA_TYPE");
    expect(errorsIn((await post(app, JSON_TYPE, "{")).json())).toEqual(["body malformed"]);
  });

  test("a route's own config and hook do not switch validation off", async () => {
    const app = await withPlugin();
    const preValidation = async (request, reply) => void reply.header("x-own", request.routeOptions.config.own);
    app.post("/", { ...forFastify.validator({ body }), config: { own: "yes" }, preValidation }, async () => ({}));
    const reply = await post(app, FORM_TYPE, "name=x");
    expect([reply.statusCode, reply.headers["x-own"]]).toEqual([422, "yes"]);
  });

  test("the application's catch-all parser stays", async () => {
    const app = Fastify();
    app.addContentTypeParser("*", { parseAs: "string" }, async (_, text) => `own ${text}`);
    await app.register(forFastify.saywhy, options);
    app.post("/", async (request) => request.body);
    expect((await post(app, "a/b", "text")).body).toBe("own text");
  });

  test("a body that a hook has inflated is not inflated again", async () => {
    const app = await withPlugin();
    app.addHook("preParsing", async (_request, _reply, payload) => payload.pipe(createGunzip()));
    app.post("/", forFastify.validator({ body }), async (request) => request.body);
    const headers = { "content-type": FORM_TYPE, "content-encoding": "gzip" };
    const reply = await app.inject({ method: "POST", url: "/", headers, payload: gzipSync("name=Ada") });
    expect(reply.json()).toEqual({ name: "Ada" });
  });

  test("without the plugin the handler does not run", async () => {
    const app = Fastify().post("/", forFastify.validator({ body }), async () => ({}));
    expect((await post(app, JSON_TYPE, "{}")).json().message).toContain("register the plugin");
  });
});

describe.each(["express", "fastify"])("Nest on %s", (platform) => {
  test("SchemaPipe checks single arguments", async () => {
    const route = controller(
      { path: "/:id", handle: (...values) => values },
      Param("id", new SchemaPipe(s.number(s.integer()))),
      Query(new SchemaPipe(s.object({ page: s.optional(s.number(), 1) }))),
      Body(new SchemaPipe(body)),
    );
    const ask = await clientOf(nest({ platform, controllers: [route] }));
    const ada = asJson({ name: "Ada" });
    expect((await ask({ ...ada, path: "/7?page=2" })).body).toEqual([7, { page: 2 }, { name: "Ada" }]);
    expect(errorsIn((await ask({ ...ada, path: "/x" })).body)).toEqual(["params id type"]);
    expect(errorsIn((await ask({ ...asJson({}), path: "/7" })).body)).toEqual(["body name required"]);
    expect((await ask({ path: "/no/such/route" })).body).toMatchObject({ statusCode: 404 });
  });

  test("a syntax error and a bad escape get our reply from the platform's own parser", async () => {
    const ask = await clientOf(nest({ platform }));
    const { status, body } = await ask({ type: JSON_TYPE, body: '{"name":', headers: { "accept-language": "de" } });
    expect([status, body.errors[0].message]).toEqual([400, expect.stringContaining("nicht als JSON")]);
    if (platform === "express")
      expect(errorsIn((await ask({ path: "/all/a/%FF" })).body)).toEqual(["params undecodable"]);
  });

  test("with rawBody, nothing is rounded or replaced", async () => {
    const ask = await clientOf(nest({ platform, rawBody: true }));
    const exact = await ask({ path: "/exact", type: JSON_TYPE, body: '{"id":9007199254740993}' });
    expect(exact.body).toEqual({ id: "9007199254740993" });
    expect(errorsIn((await ask({ type: FORM_TYPE, body: bytes("name=Zo\xeb") })).body)).toEqual(["body undecodable"]);
  });

  test("an integer that the platform has rounded is refused", async () => {
    const ask = await clientOf(nest({ platform }));
    expect((await ask({ path: "/exact", type: JSON_TYPE, body: '{"id":9007199254740993}' })).status).toBe(422);
  });
});
