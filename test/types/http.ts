import { ValidationPipe } from "@nestjs/common";
import express from "express";
import Fastify from "fastify";
import { type Context, Hono } from "hono";
import { hc } from "hono/client";
import * as s from "saywhy";
import * as forExpress from "saywhy/express";
import * as forFastify from "saywhy/fastify";
import { createLocalizer } from "saywhy/fluent";
import * as forHono from "saywhy/hono";
import { validateRequest } from "saywhy/http";
import { exceptionFactory, type RequestValue, SaywhyModule, SchemaPipe, Valid } from "saywhy/nest";
import { expectTypeOf } from "vitest";

const localizer = createLocalizer();
const schemas = {
  body: s.object({ name: s.string() }),
  query: s.object({ page: s.optional(s.number(), 1) }),
  params: s.object({ id: s.number() }),
  headers: s.object({ "X-Count": s.number() }),
};
const isFree = s.custom((name: string, { context }: { context: { taken: string[] } }) =>
  context.taken.includes(name) ? s.issue("taken") : undefined,
);
const needy = { body: s.object({ name: s.string(isFree) }), query: schemas.query };
const context = () => ({ taken: ["ada"] });
declare const request: Request;

const result = await validateRequest(request, { body: schemas.body }, { localizer });
if (result.ok) {
  expectTypeOf(result.value).toEqualTypeOf<{ body: { name: string } }>();
} else {
  expectTypeOf(result.response).toEqualTypeOf<Response>();
  s.flatten(result.errors);
  result.errors.properties?.body?.properties?.name;
  // @ts-expect-error: no such field
  result.errors.properties?.body?.properties?.nmae;
}
validateRequest(request, needy, { localizer, context: context() });
// @ts-expect-error: no context
validateRequest(request, needy, { localizer });
// @ts-expect-error: the wrong context
validateRequest(request, needy, { localizer, context: { taken: 1 } });
// @ts-expect-error: no such part
validateRequest(request, { body: schemas.body, qeury: schemas.query }, { localizer });

type Env = { Variables: { taken: string[] } };
const hono = new Hono<Env>().post("/:id", forHono.validator(schemas, { localizer }), (c) => {
  expectTypeOf(c.req.valid("json")).toEqualTypeOf<{ name: string }>();
  expectTypeOf(c.req.valid("query")).toEqualTypeOf<{ page: number }>();
  expectTypeOf(c.req.valid("param")).toEqualTypeOf<{ id: number }>();
  expectTypeOf(c.req.valid("header")).toEqualTypeOf<{ "X-Count": number }>();
  expectTypeOf(c.var.taken).toEqualTypeOf<string[]>();
  return c.json({});
});
const sent = { query: {}, param: { id: "1" }, header: { "X-Count": "1" } };
hc<typeof hono>("/")[":id"].$post({ ...sent, json: { name: "Ada" } });
// @ts-expect-error: a name is text
hc<typeof hono>("/")[":id"].$post({ ...sent, json: { name: 1 } });
hono.post("/", forHono.validator(needy, { localizer, context: (c: Context<Env>) => ({ taken: c.var.taken }) }));
hono.post("/", forHono.validator(needy, { localizer, context: (c) => ({ taken: [c.req.path] }) }));
hono.onError(forHono.errorHandler({ localizer }));
// @ts-expect-error: no context
forHono.validator(needy, { localizer });

express().post("/:id", forExpress.validator(schemas, { localizer }), (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<{ name: string }>();
  expectTypeOf(req.query).toEqualTypeOf<{ page: number }>();
  expectTypeOf(req.params).toEqualTypeOf<{ id: number }>();
  expectTypeOf(res.locals.valid.headers).toEqualTypeOf<{ "X-Count": number }>();
});
express().post("/", express.json(), forExpress.validator({ body: schemas.body }, { localizer }), (req) => {
  req.body.name;
});
forExpress.validator(needy, { localizer, context: async (req) => ({ taken: [req.path] }) });
// @ts-expect-error: no context
forExpress.validator(needy, { localizer });
// @ts-expect-error: the wrong context
forExpress.validator(needy, { localizer, context: () => ({}) });

const fastify = Fastify();
fastify.register(forFastify.saywhy, { localizer, language: (req) => req.hostname });
fastify.post("/:id", forFastify.validator(schemas), async (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ name: string }>();
  expectTypeOf(req.query).toEqualTypeOf<{ page: number }>();
  expectTypeOf(req.params).toEqualTypeOf<{ id: number }>();
  expectTypeOf(req.headers["x-count"]).toEqualTypeOf<number>();
});
fastify.post("/", { ...forFastify.validator(needy, { context }), logLevel: "warn" }, async (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ name: string }>();
});
// @ts-expect-error: no context
forFastify.validator(needy);

expectTypeOf<RequestValue<typeof schemas>["params"]>().toEqualTypeOf<{ id: number }>();
SaywhyModule.forRoot({ localizer, language: (req: express.Request) => req.hostname });
new ValidationPipe({ exceptionFactory });
Valid(schemas);
Valid(needy, { context: (req: express.Request) => ({ taken: [req.path] }) });
// @ts-expect-error: no context
Valid(needy);
new SchemaPipe(needy.body, { context: context() });
// @ts-expect-error: no context
new SchemaPipe(needy.body);
