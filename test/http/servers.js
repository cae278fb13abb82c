import "reflect-metadata";
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { Catch, Controller, Get, HttpCode, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import * as forExpress from "saywhy/express";
import * as forFastify from "saywhy/fastify";
import * as forHono from "saywhy/hono";
import { SaywhyModule, Valid } from "saywhy/nest";
import { routes, shared } from "./routes.js";

// Every application sets `Vary: Origin` first, and has an error handler of its own that answers 500.

const HOST = "127.0.0.1";
const ownReply = (error) => ({ own: error.message });
const partsOf = (schemas, read) => Object.fromEntries(Object.keys(schemas).map((part) => [part, read(part)]));

export async function listening(server) {
  if (!server.listening) await once(server, "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port: server.address().port, close };
}

function hono({ readsFirst }) {
  const app = new Hono();
  app.use(async (c, next) => {
    c.header("Vary", "Origin");
    if (readsFirst) await c.req.arrayBuffer().catch(() => {});
    await next();
  });
  const targets = { body: "json", query: "query", params: "param", headers: "header" };
  for (const { method, path, schemas, options, handle } of routes) {
    app[method](path, forHono.validator(schemas, { ...shared, ...options }), async (c) =>
      c.json(await handle(partsOf(schemas, (part) => c.req.valid(targets[part])))),
    );
  }
  app.onError(forHono.errorHandler(shared, (error, c) => c.json(ownReply(error), 500)));
  return listening(serve({ fetch: app.fetch, port: 0, hostname: HOST, overrideGlobalObjects: false }));
}

function varyByOrigin(_, response, next) {
  response.setHeader("Vary", "Origin");
  next();
}

function expressApp({ parses }) {
  const app = express().use(varyByOrigin);
  if (parses) app.use(express.json({ limit: "1mb" }), express.urlencoded({ limit: "1mb", extended: true }));
  for (const { method, path, schemas, options, handle } of routes) {
    app[method](path, forExpress.validator(schemas, { ...shared, ...options }), async (request, response, next) => {
      const read = (part) => (part === "headers" ? response.locals.valid : request)[part];
      // Express 4 does not catch for a handler.
      try {
        response.json(await handle(partsOf(schemas, read)));
      } catch (error) {
        next(error);
      }
    });
  }
  app.use(forExpress.errorHandler(shared));
  app.use((error, _request, response, _next) => response.status(500).json(ownReply(error)));
  return listening(app.listen(0, HOST));
}

const addVaryHook = (app) => app.addHook("onRequest", async (_, reply) => void reply.header("Vary", "Origin"));

async function fastify({ parses }) {
  const app = addVaryHook(Fastify());
  if (parses) {
    app.addContentTypeParser("application/json", { parseAs: "string" }, app.getDefaultJsonParser("error", "error"));
  }
  await app.register(forFastify.saywhy, shared);
  app.setErrorHandler((error, _, reply) => reply.code(500).send(ownReply(error)));
  for (const { method, path, schemas, options, handle } of routes) {
    app[method](path, forFastify.validator(schemas, options), async (request) =>
      handle(partsOf(schemas, (part) => request[part])),
    );
  }
  await app.listen({ port: 0, host: HOST });
  return listening(app.server);
}

/** A controller with one route, whose parameters have these decorators, and these `types`. */
export function controller({ method = "post", path, handle, types = [] }, ...parameters) {
  class Route {
    handle(...values) {
      return handle(...values);
    }
  }
  const member = [Route.prototype, "handle", Object.getOwnPropertyDescriptor(Route.prototype, "handle")];
  for (const [index, decorate] of parameters.entries()) decorate(Route.prototype, "handle", index);
  Reflect.defineMetadata("design:paramtypes", types, Route.prototype, "handle");
  (method === "get" ? Get : Post)(path)(...member);
  HttpCode(200)(...member);
  Controller()(Route);
  return Route;
}

export async function nest({ platform, controllers, pipes = [], ...settings }) {
  class App {}
  class OwnFilter {
    catch(error, host) {
      host.switchToHttp().getResponse().status(500).send(ownReply(error));
    }
  }
  Catch(SyntaxError, RangeError)(OwnFilter);
  controllers ??= routes.map((route) => controller(route, Valid(route.schemas, route.options)));
  Module({ imports: [SaywhyModule.forRoot(shared)], controllers })(App);
  const adapter = platform === "express" ? new ExpressAdapter() : new FastifyAdapter();
  const app = await NestFactory.create(App, adapter, { logger: false, abortOnError: false, ...settings });
  if (platform === "express") app.use(varyByOrigin);
  else addVaryHook(adapter.getInstance());
  await app
    .useGlobalPipes(...pipes)
    .useGlobalFilters(new OwnFilter())
    .listen(0, HOST);
  return listening(app.getHttpServer());
}

/** `parsed` lists the bodies that the framework's own parser gets before saywhy does. */
export const servers = [
  { name: "Hono", start: () => hono({}), parsed: [] },
  { name: "Hono, body read before", start: () => hono({ readsFirst: true }), parsed: [], buffers: true },
  { name: "Express", start: () => expressApp({}), parsed: [] },
  { name: "Express with its parsers", start: () => expressApp({ parses: true }), parsed: ["json", "form"] },
  { name: "Fastify", start: () => fastify({}), parsed: [] },
  { name: "Fastify with its JSON parser", start: () => fastify({ parses: true }), parsed: ["json", "JSON as text"] },
  { name: "Nest on Express", start: () => nest({ platform: "express" }), parsed: ["json", "form"] },
  { name: "Nest on Express, no parsers", start: () => nest({ platform: "express", bodyParser: false }), parsed: [] },
  { name: "Nest on Fastify", start: () => nest({ platform: "fastify" }), parsed: ["json", "form"] },
  {
    name: "Nest on Fastify, no parsers",
    start: () => nest({ platform: "fastify", bodyParser: false }),
    parsed: ["json", "JSON as text"],
  },
];
