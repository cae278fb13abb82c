export { normalize, toLowerCase, toUpperCase, trim } from "./cleaning";
export { type CustomOptions, custom, customAsync, fields, type RuleInfo, type Verdict } from "./custom";
export { defineRule, type WordingOf } from "./define";
export { bail, secret, unknownKeys, wording } from "./flow";
export { length, lengthBetween, maxLength, minLength, notBlank } from "./length";
export {
  between,
  decimalPlaces,
  exclusiveMax,
  exclusiveMin,
  integer,
  max,
  min,
  multipleOf,
  negative,
  positive,
} from "./numbers";
