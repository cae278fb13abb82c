import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import { validator } from "saywhy/hono";
import shipped from "saywhy/locales/all";
import { bundleClient } from "./bundle.js";
import Order, { Lookup } from "./schema.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
// The page itself says "Sie", which informal errors would not suit.
const locales = shipped.filter(({ tag }) => !tag.endsWith("-x-informal"));
const messages = loadMessages(here("locales"));
const localizer = createLocalizer({ locales, messages });

/** Stands in for a database. */
const shop = {
  hasAccount: (email) => email.toLowerCase() === "taken@example.com",
  hasVoucher: (voucher) => voucher.toUpperCase() === "WELCOME",
};

const page = readFileSync(here("client/index.html"), "utf8");
const tags = locales.map(({ tag }) => tag);
const assets = await bundleClient(tags, messages);
const MEDIA_TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const app = new Hono();

app.use(
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      imgSrc: ["'self'"],
      connectSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
      requireTrustedTypesFor: ["'script'"],
    },
  }),
);

app.get("/", (c) => {
  // `locale` is always one of the localizer's own tags, never the text that was sent.
  const { locale } = localizer.for([c.req.query("lang") ?? "", c.req.header("accept-language") ?? ""]);
  return c.html(page.replace("%language%", locale), 200, { vary: "Accept-Language" });
});

app.get("/assets/:name", (c) => {
  const name = c.req.param("name");
  if (!assets.has(name)) return c.notFound();
  return c.body(assets.get(name), 200, { "content-type": `${MEDIA_TYPES[extname(name)]}; charset=utf-8` });
});

const checks = (body) => validator({ body }, { localizer, context: () => shop });

app.post("/api/lookup", checks(Lookup), (c) => c.body(null, 204));
// A real shop would store `c.req.valid("json")` here.
app.post("/api/orders", checks(Order), (c) => c.body(null, 204));
