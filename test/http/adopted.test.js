import { Hono } from "hono";
import Joi from "joi";
import { validator } from "saywhy/hono";
import { validateRequest } from "saywhy/http";
import { adopt } from "saywhy/interop";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { errorsIn, JSON_TYPE } from "./client.js";
import { localizer } from "./routes.js";

const libraries = {
  Zod: { object: z.strictObject, name: z.string().min(3), count: z.number().min(1) },
  Valibot: {
    object: v.strictObject,
    name: v.pipe(v.string(), v.minLength(3)),
    count: v.pipe(v.number(), v.minValue(1)),
  },
  Yup: {
    object: (shape) => yup.object(shape).required(),
    name: yup.string().min(3).required(),
    count: yup.number().min(1).required(),
  },
  Joi: {
    object: (shape) => Joi.object(shape).required(),
    name: Joi.string().min(3).required(),
    count: Joi.number().min(1).required(),
  },
};

describe.each(Object.entries(libraries))("an adopted schema of %s", (_, { object, name, count }) => {
  const schemas = {
    body: adopt(object({ name, count })),
    query: adopt(object({ page: count })),
    params: adopt(object({ id: count })),
    headers: adopt(object({ "X-Count": count })),
  };
  const app = new Hono().post("/:shop/:id", validator(schemas, { localizer }), (c) =>
    c.json(["json", "query", "param", "header"].map((target) => c.req.valid(target))),
  );
  async function post(number, body) {
    const headers = { "accept-language": "de", "x-count": number };
    return (await app.request(`/acme/${number}?page=${number}`, { method: "POST", body, headers })).json();
  }
  const asJson = (value) => new Blob([JSON.stringify(value)], { type: JSON_TYPE });

  test("gives the values of JSON, a form, a query, params and headers", async () => {
    const values = [{ name: "Ada", count: 2 }, { page: 2 }, { id: 2 }, { "X-Count": 2 }];
    expect(await post(2, asJson(values[0]))).toEqual(values);
    expect(await post(2, new URLSearchParams(values[0]))).toEqual(values);
  });

  test("gives our errors for every part, in the caller's language", async () => {
    const problem = await post(0, asJson({ name: "Al", count: 1 }));
    expect(errorsIn(problem)).toEqual([
      "body name min-length",
      "query page min",
      "params id min",
      "headers X-Count min",
    ]);
    expect(problem.errors[0].message).toMatch(/mindestens 3.Zeichen/);
    // Yup takes a missing object as an empty one.
    expect(errorsIn(await post(1)).join()).toMatch(/^body required$|^body name required,body count required$/);
  });
});

test("a schema that was not adopted says so", async () => {
  const checking = validateRequest(new Request("http://127.0.0.1/"), { body: z.string() }, { localizer });
  await expect(checking).rejects.toThrow("adopt");
});
