import { defineSchema } from "../../engine/define";
import type { State } from "../../engine/model";
import type { AnySchema } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { type Conversion, fallible } from "../../schema/children/fallible";
import { lazy } from "../../schema/lazy";
import type { AdoptedSchema } from "../../schema/types/wrappers";
import { joi } from "../joi/library";
import { builtIn } from "../shared/built-in";
import { type InteropOptions, toTree } from "../shared/findings";
import type { Call, Judgment, Library } from "../shared/library";
import { yup } from "../yup/library";
import { zod } from "../zod/library";
import { readByOutline, withRefusals } from "./reading";
import { sharpened } from "./sharpening";
import { standard } from "./standard";
import type { Adoptable, TypeOf } from "./types";

/** The first three tell more through their own interfaces than through the standard one. */
const LIBRARIES: readonly Library[] = [zod, yup, joi, standard];

/** No library bounds the depth of its input, and bad input must not throw. */
function unlessTooDeep(thrown: unknown): Judgment {
  if (!(thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message))) throw thrown;
  return { findings: [{ path: [], issue: builtIn("too-complex"), isFinal: true }] };
}

function judge(library: Library, source: object, input: unknown, call: Call): Judgment | Promise<Judgment> {
  try {
    const judgment = library.judge(source as never, input, call);
    return "then" in judgment ? judgment.catch(unlessTooDeep) : judgment;
  } catch (thrown) {
    return unlessTooDeep(thrown);
  }
}

/**
 * Makes a saywhy schema of one from Zod, Valibot, ArkType, Yup or Joi, or of any Standard Schema. The
 * library still decides what is valid and gives the output; the errors get saywhy's codes and messages.
 *
 * @example flatten(validate(adopt(z.object({ name: z.string().min(3) })), input).errors, t)
 */
export function adopt<Source extends Adoptable, Foreign = unknown>(
  source: Source,
  options?: InteropOptions<Foreign>,
): AdoptedSchema<TypeOf<Source, "output">, TypeOf<Source, "input">>;
export function adopt(source: object, options: InteropOptions<never> = {}): AnySchema {
  const library = Object(source) === source ? LIBRARIES.find((one) => one.owns(source)) : undefined;
  demand(library, "adopt needs a schema of Zod, Valibot, ArkType, Yup or Joi, or a Standard Schema");
  // A schema may refer to others that are not defined yet.
  const outline = lazy(() => library.outline(source as never));

  const attempt = (read: State["read"]) => (given: unknown, state: State) => {
    const { value: input, refusals = [] } = read ? readByOutline(outline, given, read, state) : { value: given };
    function conclude(judgment: Judgment): Conversion {
      if (!judgment.findings && !refusals.length) return { ok: true, value: judgment.value };
      return { ok: false, errors: toTree(withRefusals(sharpened(judgment.findings ?? [], outline, input), refusals)) };
    }
    const call = { waits: state.waiting?.manner, context: state.options.context, options: options as Call["options"] };
    const judgment = judge(library, source, input, call);
    return "then" in judgment ? judgment.then(conclude) : conclude(judgment);
  };
  // The reader is taken now, as an async run may start when the state has moved on.
  const check = (input: unknown, state: State) =>
    fallible(attempt(state.read), state.waiting?.manner === "freely")(input, state);
  return defineSchema<AdoptedSchema>({ kind: "adopted", source, wrapped: outline }, [], [outline], check);
}
