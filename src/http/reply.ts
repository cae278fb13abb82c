import { merge } from "../errors/merge";
import type { ErrorTree } from "../errors/tree";
import type { FluentTranslator } from "../fluent/localizer";
import { toProblem } from "../report/problem";
import { addToVary, cookieValue } from "./header-value";
import { REFUSAL_STATUS } from "./refusal";
import type { Caller, Part, ReplyOptions } from "./types";

export interface Failure {
  readonly parts: Partial<Record<Part, ErrorTree>>;
  /** Set when a part could not be read at all. */
  readonly status?: number | undefined;
}

export function failureOf(parts: Failure["parts"]): Failure {
  const codes = Object.values(parts).flatMap((tree) => tree.errors.map(({ code }) => code));
  return { parts, status: Object.entries(REFUSAL_STATUS).find(([code]) => codes.includes(code))?.[1] };
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export async function translatorFor<Source>(
  { source, header }: Caller<Source>,
  options: ReplyOptions<Source>,
): Promise<FluentTranslator> {
  const { localizer, language, languageCookie } = options;
  const cookie = languageCookie && cookieValue(header("cookie"), languageCookie);
  const wanted = [await language?.(source), cookie, header("accept-language")];
  return localizer.for(
    wanted.flatMap((each) => each || []),
    options,
  );
}

/** The answer to a failure. `varied` is the `Vary` header that the response has so far. */
export async function replyTo<Source>(
  caller: Caller<Source>,
  { parts, status: refusedWith }: Failure,
  options: ReplyOptions<Source>,
  varied?: unknown,
): Promise<Reply> {
  const { reply, languageCookie, vary = [] } = options;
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
      Vary: addToVary(varied, ["Accept-Language", ...(languageCookie ? ["Cookie"] : []), ...vary]),
    },
    body: JSON.stringify(shaped),
  };
}
