// The catalogue has every shape of a rule's issue. These are values that read differently within a shape.
import * as s from "saywhy";
import { ELEVEN, failing, field, SIZES } from "./schemas.js";

const any = s.optional(s.unknown());
const FILE_TYPES = [["application/x-tex", "font/woff2"], ["audio/*"], ["video/*"], ["audio/*", "video/*"]];

export const ofOtherValues = () => [
  field(s.string(s.maxLength(0), s.notOneOf(SIZES), s.notOneOf(["S"])), "S"),
  field(s.string(s.forbiddenCharacters("/<>")), "/"),
  field(s.number(s.max(1_000_000), s.decimalPlaces(0)), 1_000_000.5),
  field(s.number(s.notOneOf(ELEVEN)), 1),
  field(s.array(s.number(), s.maxItems(0), s.unique()), Array(11).fill(1)),
  field(s.record(s.string(), s.number(), s.hasKey("AB")), {}),
  ...FILE_TYPES.map((types) => field(s.file(s.fileType(types)), new File([], "a.txt"))),
  failing(s.object({ a: any, b: any, c: any }, s.requiredWithout("a", ["b", "c"])), {}),
];
