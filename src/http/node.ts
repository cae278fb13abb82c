import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { getOwn } from "../errors/own";
import { DISCARD_FOR_MS } from "./read-bytes";
import { type Failure, replyTo } from "./reply";
import type { BodySource, Caller, Incoming, ReplyOptions } from "./types";

/** What the requests of Express and Fastify have in common. Fastify keeps Node's own in `raw`. */
export interface NodeRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly params?: unknown;
  readonly body?: unknown;
  /** Where Nest, and by custom many others, keep the bytes that a parser has read. */
  readonly rawBody?: unknown;
  readonly raw?: IncomingMessage;
}

export interface FastifyLikeReply {
  readonly raw: ServerResponse;
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
  code(status: number): { headers(values: Record<string, string>): { send(body: Uint8Array): unknown } };
}

export type NodeResponse = ServerResponse | FastifyLikeReply;

const rawOf = (request: NodeRequest) => request.raw ?? (request as unknown as IncomingMessage);

/** A request's body where that is not simply the request: bytes read before, or a stream that a hook made. */
export const bodies = new WeakMap<NodeRequest, Uint8Array | Readable>();

function bodyOf(request: NodeRequest): BodySource | undefined {
  const held = bodies.get(request) ?? rawOf(request);
  if (held instanceof Uint8Array) return { bytes: held };
  if (!held.readableDidRead && !held.readableEnded) {
    // Destroying the request would take the connection with it, before the refusal is sent.
    const chunks = held.iterator({ destroyOnReturn: false });
    return { chunks, keep: (bytes) => bodies.set(request, bytes), isReplaced: held !== rawOf(request) };
  }
  const bytes = [request.rawBody, request.body].find((each) => each instanceof Uint8Array);
  if (bytes) return { bytes };
  // express.json() makes `{}` of nothing.
  return request.headers["content-length"] === "0" ? undefined : { parsed: request.body };
}

const nodeCaller = <Source extends NodeRequest>(request: Source): Caller<Source> => ({
  source: request,
  header: (name) => getOwn(request.headers, name)?.toString(),
});

/** Aborts when the caller hangs up. The request's own `close` comes too early, once its body is read. */
function signalOf(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  if (response.destroyed) controller.abort();
  response.once("close", () => response.writableEnded || controller.abort());
  return controller.signal;
}

export const nodeIncoming = <Source extends NodeRequest>(
  request: Source,
  response: NodeResponse,
): Incoming<Source> => ({
  ...nodeCaller(request),
  method: request.method,
  url: request.url,
  params: request.params,
  signal: signalOf("raw" in response ? response.raw : response),
  headerNames: () => Object.keys(request.headers).filter((name) => !name.startsWith(":")),
  body: () => bodyOf(request),
});

function discardRest(request: IncomingMessage): void {
  if (request.readableEnded || request.destroyed) return;
  const timer = setTimeout(() => request.destroy(), DISCARD_FOR_MS).unref();
  request.once("close", () => clearTimeout(timer)).once("end", () => clearTimeout(timer));
  request.unpipe().resume();
}

/** Answers a failure through Express or Fastify. */
export async function sendFailure<Source extends NodeRequest>(
  request: Source,
  response: NodeResponse,
  failure: Failure,
  options: ReplyOptions<Source>,
): Promise<void> {
  const { status, headers, body } = await replyTo(nodeCaller(request), failure, options, response.getHeader("Vary"));
  const bytes = Buffer.from(body);
  discardRest(rawOf(request));
  if ("raw" in response) {
    // Fastify would close the connection after an error of its parsers.
    response.removeHeader("connection");
    response.code(status).headers(headers).send(bytes);
  } else {
    response.statusCode = status;
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.setHeader("Content-Length", bytes.length).end(bytes);
  }
}
