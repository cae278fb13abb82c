import type { Params } from "../../errors/param";
import type { Part } from "../draft";
import { type StandIn, standingIn } from "../steps/stand-in";
import { ofKind } from "../values/kinds";

/** 2 for 0.01, and 0 for 1. Nothing for a step that is no power of ten. */
function decimalsOf(step: unknown): number | undefined {
  const decimals = typeof step === "number" ? Math.round(-Math.log10(step)) : -1;
  return decimals >= 0 && +`1e-${decimals}` === step ? Math.abs(decimals) : undefined;
}

/** What a person would say for a limit that only means "something" or "two decimals". */
export function plainStandIns(code: string, { min, step, control }: Params, medium?: string): StandIn[] | undefined {
  const decimals = code === "multiple-of" ? decimalsOf(step) : undefined;
  if (decimals !== undefined) return [["decimal-places", { max: decimals }]];
  if (code === "min-file-size" && ofKind(min, "bytes") === 1) return [[code, { empty: true }]];
  if (medium === "file") return;
  if (code === "min-length" && min === 1) return [["required"]];
  if (code === "min-items" && min === 1) return [["required", { control: control ?? "list" }]];
  // What to do with this control, and then why.
  if (control && /^required-(if|unless|with(out)?(-all)?)$/.test(code)) return [["required"], [code]];
}

/** For `min-length`, `min-items`, `min-file-size`, `multiple-of`, `required-…`, and `required` in a file. */
export const plainSpeech: Part = {
  sentence(code, draft, voice) {
    const { facts, path, audience, used } = draft;
    if (code === "required" && audience.medium === "file") {
      used.add("field");
      return path.length ? undefined : standingIn(draft, voice, [[code, { empty: true }]]);
    }
    const found = plainStandIns(code, facts, audience.medium);
    if (!found) return;
    const [id] = found.at(-1)!;
    const isFit =
      id === code
        ? // A message without the attribute is a whole sentence already.
          found.length === 1 || voice.message(code)?.["with-control"]
        : // The app's own sentences are used where they were written for, and only there.
          voice.message(id) && !voice.isOwn(id) && !voice.isOwn(code);
    return isFit ? standingIn(draft, voice, found) : undefined;
  },
};
