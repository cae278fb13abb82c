import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { getOwn } from "../../errors/own";
import { DISCARD_FOR_MS } from "../body/read-bytes";
import { type CheckedRequest, checkRequest } from "../check";
import { addToVary } from "../header-syntax";
import type { BodySource, Caller, Incoming } from "../incoming";
import type { ReplyOptions, RouteOptions } from "../options";
import type { RequestSchemas } from "../parts";
import type { Rejection } from "../rejection";
import { replyTo } from "../reply";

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
  header(name: string, value: string): unknown;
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

const nodeIncoming = <Source extends NodeRequest>(request: Source, response: NodeResponse): Incoming<Source> => ({
  ...nodeCaller(request),
  method: request.method,
  url: request.url,
  params: request.params,
  signal: signalOf("raw" in response ? response.raw : response),
  headerNames: () => Object.keys(request.headers).filter((name) => !name.startsWith(":")),
  body: () => bodyOf(request),
});

/** Checks a request of Express or Fastify. If it is valid, its response is told what the values depended on. */
export async function checkNodeRequest<Source extends NodeRequest>(
  request: Source,
  response: NodeResponse,
  schemas: RequestSchemas,
  options: RouteOptions<Source>,
): Promise<CheckedRequest> {
  const checked = await checkRequest(nodeIncoming(request, response), schemas, options);
  if (checked.rejection || !checked.vary) return checked;
  const vary = addToVary(response.getHeader("Vary"), checked.vary);
  if ("raw" in response) response.header("Vary", vary);
  else response.setHeader("Vary", vary);
  return checked;
}

function discardRest(request: IncomingMessage): void {
  if (request.readableEnded || request.destroyed) return;
  const timer = setTimeout(() => request.destroy(), DISCARD_FOR_MS).unref();
  request.once("close", () => clearTimeout(timer)).once("end", () => clearTimeout(timer));
  request.unpipe().resume();
}

/** Answers a rejection through Express or Fastify. */
export async function sendRejection<Source extends NodeRequest>(
  request: Source,
  response: NodeResponse,
  rejection: Rejection,
  options: ReplyOptions<Source>,
): Promise<void> {
  const { status, headers, body } = await replyTo(nodeCaller(request), rejection, options, response.getHeader("Vary"));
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
