import type { FastifyInstance, FastifyRequest } from "fastify";
import { bodies } from "./node";

type IsOurs = (request: FastifyRequest) => boolean;

// Fastify files a catch-all parser under "", where it cannot find it by name. A pattern it looks up by its text.
const CATCH_ALL = /* @__PURE__ */ Object.assign(/^/, { toString: () => "" });

/** Fastify refuses a type that it has no parser for. This leaves such a body unread instead, for saywhy. */
export function admitOtherTypes(app: FastifyInstance, isOurs: IsOurs): void {
  if (app.hasContentTypeParser(CATCH_ALL)) return;
  app.addContentTypeParser("*", (request, payload, done) => {
    if (isOurs(request) || request.is404) {
      bodies.set(request, payload);
      return done(null);
    }
    const details = { name: "FastifyError", code: "FST_ERR_CTP_INVALID_MEDIA_TYPE", statusCode: 415 };
    done(Object.assign(new Error("Unsupported Media Type"), details));
  });
}

/** Fastify's JSON parser rounds large integers and replaces bad bytes, so saywhy's routes get the bytes. */
export function keepJsonBytes(app: FastifyInstance, isOurs: IsOurs): void {
  const { onProtoPoisoning = "error", onConstructorPoisoning = "error" } = app.initialConfig;
  const parse = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  try {
    app.addContentTypeParser<Buffer>("application/json", { parseAs: "buffer" }, (request, bytes, done) => {
      if (!isOurs(request)) return parse(request, bytes.toString(), done);
      bodies.set(request, bytes);
      done(null);
    });
  } catch (error) {
    // The application has a JSON parser of its own, which stays. Fastify has no way to ask.
    if ((error as { code?: string }).code !== "FST_ERR_CTP_ALREADY_PRESENT") throw error;
  }
}
