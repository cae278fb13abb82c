import type { Context } from "hono";
import { chunksOf, DISCARD_FOR_MS } from "../body/read-bytes";
import type { BodySource, Incoming } from "../incoming";

/** Hono lets several readers have the body through a cache, which has an entry for each way of reading it. */
const FORMS = ["arrayBuffer", "blob", "text", "json", "formData"] as const;

/** Many versions of Hono cannot make one entry from another, so each is there, made when it is first asked for. */
function fillCache({ req }: Context, bytes: Uint8Array<ArrayBuffer>): void {
  const headers = { "Content-Type": req.header("Content-Type") ?? "" };
  for (const form of FORMS) {
    let entry: unknown;
    Object.defineProperty(req.bodyCache, form, {
      get: () => (entry ??= new Response(bytes, { headers })[form]()),
      set: (value) => {
        entry = value;
      },
      configurable: true,
      // To copy a request, Hono takes the first entry that it finds.
      enumerable: form === "arrayBuffer",
    });
  }
}

/** The body, from Hono's cache if it has been read. Otherwise it will be there afterwards. */
export async function bodyOf(c: Context, web: Incoming<Context>): Promise<BodySource | undefined> {
  const form = Object.keys(c.req.bodyCache).find((key): key is (typeof FORMS)[number] =>
    FORMS.some((each) => each === key),
  );
  if (!form) {
    const source = await web.body();
    return source && { ...source, keep: (bytes) => fillCache(c, bytes) };
  }
  const cached = await c.req.bodyCache[form];
  if (form === "json" || form === "formData") return { parsed: cached };
  return { bytes: new Uint8Array(await new Response(cached).arrayBuffer()) };
}

export async function discardRest({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const deadline = Date.now() + DISCARD_FOR_MS;
  for await (const _ of chunksOf(body)) if (Date.now() > deadline) break;
  await body.cancel();
}
