import { formatName } from "../../rules/format-name";
import { format, type Part } from "../draft";
import { standingIn } from "../steps/stand-in";
import { listValue } from "../values/lists";

const mediaOf = (type: string) => /^(image|audio|video)\/\*$/.exec(type)?.[1];

const typesOf = (types: unknown) => (Array.isArray(types) ? types.map((type) => `${type}`.toLowerCase()) : []);

/** Whether types such as `["application/pdf", "image/*"]` mix formats and media that all have a name. */
export function areKinds(given: unknown): boolean {
  const types = typesOf(given);
  return types.length > 1 && types.some(mediaOf) && types.every((type) => mediaOf(type) ?? formatName(type));
}

/** For `file-type`. `$kinds` is such as "a file in PDF format or an image". */
export const fileKinds: Part = {
  sentence: (code, draft, voice) =>
    code === "file-type" && areKinds(draft.facts.types)
      ? standingIn(draft, voice, [[code, {}, "with-kinds"]])
      : undefined,
  value(param, name, draft, voice) {
    if (name !== "kinds" || param !== undefined) return;
    const types = typesOf(draft.facts.types);
    const names = [...new Set(types.flatMap((type) => formatName(type) ?? []))];
    const formats = listValue(names, "disjunction", voice);
    const kinds = new Set([...(names.length ? ["format"] : []), ...types.flatMap((type) => mediaOf(type) ?? [])]);
    const words = [...kinds].map((kind) =>
      format(draft, voice, "file-type", `kind-${kind}`, (each) => (each === "formats" ? formats : undefined)),
    );
    return words.every((word) => word !== undefined) ? listValue(words, "disjunction", voice) : undefined;
  },
};
