import "reflect-metadata";
import { Body, Param, Query, ValidationPipe } from "@nestjs/common";
import { Type } from "class-transformer";
import * as cv from "class-validator";
import * as s from "saywhy";
import { exceptionFactory } from "saywhy/nest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { asJson, errorsIn, send } from "./client.js";
import { localizer } from "./routes.js";
import { controller, nest } from "./servers.js";

/** A class whose properties have these decorators. */
function dto(properties) {
  class Dto {}
  for (const [name, decorators] of Object.entries(properties)) {
    for (const decorate of decorators.toReversed()) decorate(Dto.prototype, name);
  }
  return Dto;
}

// Two classes have a `name`, with different limits.
const Address = dto({ name: [cv.IsString(), cv.MinLength(5)] });
const Line = dto({ quantity: [cv.IsInt(), cv.Min(1)] });
const Order = dto({
  name: [cv.IsString(), cv.MinLength(3)],
  email: [cv.IsEmail()],
  address: [cv.ValidateNested(), Type(() => Address)],
  lines: [cv.IsArray(), cv.ValidateNested({ each: true }), Type(() => Line)],
  tags: [cv.IsOptional(), cv.MaxLength(4, { each: true })],
});
const Paging = dto({ page: [Type(() => Number), cv.Min(1)] });
const Shop = dto({ shop: [cv.IsUUID()] });

const SHOP = "3f2b8c1e-5d4a-4b6f-9a7c-1e2d3c4b5a69";
const valid = { name: "Ada", email: "ada@example.com", address: { name: "Main Street" }, lines: [{ quantity: 1 }] };

describe.each(["express", "fastify"])("Nest's ValidationPipe on %s", (platform) => {
  let server;
  beforeAll(async () => {
    const handle = (...values) => values;
    const controllers = [
      controller({ path: "/:shop", handle, types: [Order, Paging, Shop] }, Body(), Query(), Param()),
      controller({ method: "get", path: "/orders", handle, types: [Paging] }, Query()),
    ];
    const pipes = [new ValidationPipe({ exceptionFactory, whitelist: true, forbidNonWhitelisted: true })];
    server = await nest({ platform, controllers, pipes });
  });
  afterAll(() => server.close());
  const ask = (order, path = `/${SHOP}?page=1`) =>
    send(server.port, { ...asJson(order), path, headers: { "accept-language": "de" } });

  test("a valid DTO reaches the handler", async () => {
    expect((await ask(valid)).body[0]).toEqual(valid);
  });

  test("nested DTOs and lists get our sentences, each with its own class's limit", async () => {
    const { status, headers, body } = await ask({
      name: "Al",
      email: "hunter2",
      address: { name: "Elm" },
      lines: [{ quantity: 1 }, { quantity: 0 }],
      tags: ["a", "hunter2"],
    });
    expect([status, headers["content-type"], headers["content-language"]]).toEqual([
      422,
      "application/problem+json; charset=utf-8",
      "de",
    ]);
    const inGerman = (code, params) => [localizer.for("de")(s.issue(code, params), [])];
    expect(s.flatten(s.deserialize(body, { in: "body" }), localizer.for("de"))).toEqual({
      name: inGerman("min-length", { min: 3 }),
      email: inGerman("email"),
      "address.name": inGerman("min-length", { min: 5 }),
      "lines.1.quantity": inGerman("min", { min: 1 }),
      "tags.1": inGerman("max-length", { max: 4 }),
    });
    expect([body.errors[0].message]).toEqual(inGerman("min-length", { min: 3 }));
    expect(JSON.stringify(body)).not.toContain("hunter2");
  });

  test("a missing field is one error, and so is one too many", async () => {
    const { body } = await ask({ ...valid, name: undefined, extra: 1 });
    expect(errorsIn(body).sort()).toEqual(["body extra unknown-key", "body name required"]);
  });

  test("the errors of a query and of params are in those parts", async () => {
    expect(errorsIn((await ask(valid, `/${SHOP}?page=0`)).body)).toEqual(["query page min"]);
    expect(errorsIn((await ask(valid, "/x?page=1")).body)).toEqual(["params shop uuid"]);
    expect(errorsIn((await send(server.port, { method: "GET", path: "/orders" })).body)).toEqual([
      "query page required",
    ]);
  });
});
