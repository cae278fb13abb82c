// A Cloudflare Worker that does the main job, and validates requests with Hono.
import { Hono } from "hono";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { validator } from "saywhy/hono";
import { mainJob, makeLocalizer } from "./job.js";
import { parsersJob } from "./parsers.js";

const body = compile(s.object({ name: s.string(s.minLength(3)), file: s.optional(s.file()) }));

export default new Hono()
  .get("/job", (c) => c.json({ main: mainJob(), parsers: parsersJob() }))
  .post("/people", validator({ body }, { localizer: makeLocalizer() }), async (c) => {
    const { name, file } = c.req.valid("form");
    return c.json({ name, file: await file?.text() });
  });
