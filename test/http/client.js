import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";

/** Opens a request on loopback, and leaves the writing to the caller. */
export const open = (port, { path = "/people", method = "POST", type, headers, agent = false }) =>
  request({
    host: "127.0.0.1",
    port,
    path,
    method,
    agent,
    headers: { ...(type && { "content-type": type }), ...headers },
  });

export async function replyOf(outgoing) {
  const [response] = await once(outgoing, "response");
  return { status: response.statusCode, headers: response.headers, body: await json(response) };
}

const ignore = () => {};

/** A list as `body` is sent chunked, with no length. */
export async function send(port, { body, ...options }) {
  const outgoing = open(port, options);
  if (Array.isArray(body)) for (const chunk of body) outgoing.write(chunk);
  // A server may close the connection after its reply, while the rest of a refused body is on its way.
  outgoing.on("error", ignore).on("socket", (socket) => socket.off("error", ignore).on("error", ignore));
  const finished = new Promise((resolve) => outgoing.on("close", resolve));
  outgoing.end(Array.isArray(body) ? undefined : body);
  const [reply] = await Promise.all([replyOf(outgoing), finished]);
  return { ...reply, reused: outgoing.reusedSocket };
}

/** Each error of a problem as `"body rows.0.qty min"`. */
export const errorsIn = ({ errors }) =>
  errors.map((error) => [error.in, error.path.join("."), error.code].filter(Boolean).join(" "));

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "application/x-www-form-urlencoded";

export const asJson = (value) => ({ type: JSON_TYPE, body: JSON.stringify(value) });

/** Each character of `text` is one byte. */
export const bytes = (text) => Buffer.from(text, "latin1");

/** Each part is its `Content-Disposition` parameters, with any further headers, and its content. */
export function asMultipart(parts, ending = "--edge--\r\n") {
  const text = parts.map(
    ([head, content]) => `--edge\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`,
  );
  return { type: "multipart/form-data; boundary=edge", body: bytes(text.join("") + ending) };
}
