import { merge } from "../errors/merge";
import { toProblem } from "../report/problem";
import { CODINGS } from "./body/read-bytes";
import { addToVary } from "./header-syntax";
import type { Caller } from "./incoming";
import { languageHeaders, translatorFor } from "./language";
import type { ReplyOptions } from "./options";
import type { Rejection } from "./rejection";

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** RFC 9110 has a 415 tell by its headers whether the coding or the media type was at fault, and what would do. */
function acceptHeaders({ body }: Rejection["parts"]): Record<string, string> {
  const types = body?.errors.find(({ code }) => code === "unsupported-media-type")?.params?.types;
  if (!Array.isArray(types)) return {};
  return { [CODINGS.includes(types[0]) ? "Accept-Encoding" : "Accept"]: types.join(", ") };
}

/** The answer to a rejection. `varied` is the `Vary` header that the response has so far. */
export async function replyTo<Source>(
  caller: Caller<Source>,
  { parts, status: refusedWith }: Rejection,
  options: ReplyOptions<Source>,
  varied?: unknown,
): Promise<Reply> {
  const { reply } = options;
  const status = refusedWith ?? options.status ?? 422;
  const translator = await translatorFor(caller, options);
  const problem = toProblem(merge(), translator, { status });
  // Each part is worded as a tree of its own, so that a label is found by the path inside the part.
  problem.errors = Object.entries(parts).flatMap(([part, tree]) =>
    toProblem(tree, translator).errors.map((error) => ({ in: part, ...error })),
  );
  const shaped = reply ? await reply({ errors: merge(...Object.values(parts)), translator, status, problem }) : problem;
  return {
    status,
    headers: {
      "Content-Type": reply ? "application/json; charset=utf-8" : "application/problem+json; charset=utf-8",
      "Content-Language": translator.locale,
      Vary: addToVary(varied, languageHeaders(options)),
      ...(refusedWith === 415 && acceptHeaders(parts)),
    },
    body: JSON.stringify(shaped),
  };
}
