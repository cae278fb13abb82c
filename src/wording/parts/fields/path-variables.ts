import type { Path } from "../../../errors/path";
import type { Part } from "../../draft";
import { keysOf, positionOf } from "../../labels";
import { numberValue } from "../../values/numbers";
import type { Variables, Voice } from "../../voice";

export const positionVariable =
  (path: Path, voice: Voice): Variables =>
  (name) => {
    const position = positionOf(path);
    return name === "position" && position ? numberValue(position, voice.locale) : undefined;
  };

/** `$position`, and `$key`: the last key as it is written, or else the index. */
export const pathVariables: Part = {
  ofPath(name, { path, used }, voice) {
    if (name === "position") {
      used.add(name);
      return positionVariable(path, voice)(name);
    }
    if (name !== "key") return;
    used.add("label");
    return `${keysOf(path).pop() ?? path.at(-1) ?? ""}`;
  },
};
