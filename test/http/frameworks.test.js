import { once } from "node:events";
import { Agent } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import * as s from "saywhy";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { asJson, asMultipart, errorsIn, JSON_TYPE, open, replyOf, send } from "./client.js";
import { localizer, slowRule } from "./routes.js";
import { servers } from "./servers.js";
import { table } from "./table.js";

const tooShort = (language) => localizer.for(language)(s.issue("min-length", { min: 3 }), ["name"]);

const running = new Map();
beforeAll(async () => {
  for (const { name, start } of servers) running.set(name, await start());
});
afterAll(() => Promise.all([...running.values()].map(({ close }) => close())));

describe.each(servers)("$name", ({ name, parsed, buffers }) => {
  const port = () => running.get(name).port;
  const ask = (request) => send(port(), { agent: new Agent({ keepAlive: true }), ...request });
  const askShort = (path, headers) => ask({ ...asJson({ name: "x" }), path, headers });
  const expectToGoOn = async () => expect((await ask(asJson({ name: "Ada" }))).status).toBe(200);

  test.each(table.filter(([, , { unless }]) => !parsed.includes(unless)))("%s", async (_, request, expected) => {
    const { status, headers, body } = await ask({ headers: { "accept-language": "de" }, ...request });
    expect({ status, ...(expected.errors ? { errors: errorsIn(body) } : { reply: body }) }).toEqual({
      ...expected,
      unless: undefined,
    });
    if (!expected.errors) return;
    expect(headers["content-type"]).toBe("application/problem+json; charset=utf-8");
    expect(headers["content-language"]).toBe(request.headers && !request.headers["accept-language"] ? "en" : "de");
    expect(headers.vary).toBe("Origin, Accept-Language, Cookie");
    expect(body.status).toBe(status);
  });

  test("the problem in full", async () => {
    const message = "Enter at least 3 characters.";
    expect((await askShort("/people")).body).toEqual({
      type: "urn:saywhy:problem:validation",
      title: "Some of the information needs correcting",
      status: 422,
      version: 1,
      errors: [
        {
          in: "body",
          path: ["name"],
          pointer: "#/name",
          code: "min-length",
          params: { min: 3 },
          message,
          detail: message,
        },
      ],
    });
  });

  test("the language comes from the profile, then the cookie, then the header", async () => {
    const headers = { "x-profile": "ja", cookie: "golang=en; lang=fr", "accept-language": "de-AT, en;q=0.5" };
    for (const [language, source] of [["ja", "x-profile"], ["fr", "cookie"], ["de", "accept-language"], ["en"]]) {
      const reply = await askShort("/profile", headers);
      expect([reply.headers["content-language"], reply.body.errors[0].message]).toEqual([language, tooShort(language)]);
      expect(reply.headers.vary).toBe("Origin, Accept-Language, Cookie, X-Profile");
      if (source) headers[source] = "unknown";
    }
  });

  test("today is that of the route's time zone", async () => {
    // The day at UTC-10: yesterday in Kiritimati, and today or tomorrow in Pago Pago.
    const day = new Date(Date.now() - 10 * 3600_000).toISOString().slice(0, 10);
    const statusIn = async (place) => (await ask({ ...asJson({ day }), path: `/${place}` })).status;
    expect([await statusIn("Kiritimati"), await statusIn("Pago_Pago")]).toEqual([200, 422]);
  });

  test("labels and message functions get the path inside the part", async () => {
    expect((await askShort("/labelled")).body.errors[0].message).toMatch(/^Nickname/);
    expect((await askShort("/own-message", { cookie: "lang=de" })).body.errors[0].message).toBe("name de");
  });

  test("a reply of another shape and status", async () => {
    const { status, headers, body } = await askShort("/shaped", { "accept-language": "fr" });
    expect([status, headers["content-type"]]).toEqual([400, "application/json; charset=utf-8"]);
    expect(body).toEqual({ errors: { name: [tooShort("fr")] } });
  });

  test("200 concurrent requests each get their own language and context", async () => {
    const languages = ["de", "fr", "ja", "en"];
    const replies = await Promise.all(
      Array.from({ length: 200 }, (_, index) => {
        const name = "n".repeat(index + 1);
        const headers = { "accept-language": languages[index % 4], "x-user": name };
        return ask({ ...asJson({ name }), path: "/free", headers, agent: false });
      }),
    );
    replies.forEach(({ headers, body }, index) => {
      const translate = localizer.for(languages[index % 4]);
      expect(headers["content-language"]).toBe(languages[index % 4]);
      expect(body.title).toBe(translate(s.issue("problem-title", { status: 422 }), []));
      expect(body.errors).toMatchObject([{ code: "taken", params: { user: "n".repeat(index + 1) } }]);
    });
  });

  test("deep nesting is refused", async () => {
    const reply = await ask({ path: "/nested", type: JSON_TYPE, body: "[".repeat(40_000) + "]".repeat(40_000) });
    expect(`${reply.status} ${reply.body.errors.map(({ code }) => code)}`).toMatch(/^(400 too-complex|422 too-deep)$/);
    await expectToGoOn();
  });

  test("a 415 tells what would do, and whether the coding or the type was at fault", async () => {
    const accepted = ({ headers }) => [headers.accept, headers["accept-encoding"]];
    const coded = await ask({ ...asMultipart([]), headers: { "content-encoding": "compress" } });
    expect(accepted(coded)).toEqual([undefined, "gzip, deflate, identity"]);
    expect(accepted(await ask({ path: "/json-only", ...asMultipart([]) }))).toEqual([JSON_TYPE, undefined]);
  });

  test("a valid request's reply varies by language only if that decided how it was read", async () => {
    const varyAt = async (path) => (await ask({ ...asJson({ name: "Ada" }), path })).headers.vary;
    expect([await varyAt("/people"), await varyAt("/local")]).toEqual(["Origin", "Origin, Accept-Language, Cookie"]);
  });

  test.skipIf(buffers)("a declared length past the limit is refused before the body comes", async () => {
    const outgoing = open(port(), { type: asMultipart([]).type, headers: { "content-length": 2 ** 30 } });
    outgoing.on("error", () => {}).flushHeaders();
    const { status, body } = await replyOf(outgoing);
    outgoing.destroy();
    expect([status, body.errors[0].params]).toEqual([413, { max: { kind: "bytes", value: 2 ** 24 } }]);
  });

  test.each([JSON_TYPE, asMultipart([]).type])("the server goes on after a cut-off body of %s", async (type) => {
    const outgoing = open(port(), { type, headers: { "content-length": 100 } }).on("error", () => {});
    await new Promise((resolve) => outgoing.write('{"name":', resolve));
    await expectToGoOn();
    outgoing.destroy();
    await expectToGoOn();
  });

  test("an async rule's signal aborts when the caller hangs up, and not before", async () => {
    let aborted = false;
    const abort = once(slowRule, "aborted").then(() => (aborted = true));
    const outgoing = open(port(), { path: "/slow", type: JSON_TYPE }).on("error", () => {});
    outgoing.end('{"name":"Ada"}');
    await once(slowRule, "started");
    await expectToGoOn();
    expect(aborted).toBe(false);
    outgoing.destroy();
    await abort;
    await expectToGoOn();
  });
});

// These mostly wait, so they all run at once.
test("every connection serves on after a 413, for a body with a length and without", async () => {
  const chunk = " ".repeat(2 ** 16);
  async function twoRequests({ port }, body) {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const first = await send(port, { type: JSON_TYPE, body, agent });
    // @hono/node-server closes a connection whose request is still unread after half a second.
    await sleep(600);
    const second = await send(port, { ...asJson({ name: "Ada" }), agent });
    agent.destroy();
    return [first.status, second.status, second.reused];
  }
  const cases = [...running].flatMap(([name, server]) => [
    [`${name}, a length`, server, chunk.repeat(24)],
    [`${name}, no length`, server, Array(24).fill(chunk)],
  ]);
  const results = cases.map(async ([name, server, body], index) => {
    // Sent together, the bodies would keep each other past that half second on a busy machine.
    await sleep(index * 40);
    return [name, await twoRequests(server, body)];
  });
  expect(await Promise.all(results)).toEqual(cases.map(([name]) => [name, [413, 200, true]]));
});
