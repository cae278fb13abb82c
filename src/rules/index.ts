export { different, greaterOrEqual, greaterThan, inField, lessOrEqual, lessThan, same } from "./across";
export { hostname, ip, ipv4, ipv6, uri, url } from "./addresses";
export { creditCard, iban } from "./banking";
export { normalize, toLowerCase, toUpperCase, trim } from "./cleaning";
export { hasKey, includes, itemCount, maxItems, maxProperties, minItems, minProperties, unique } from "./collections";
export {
  acceptedIf,
  declinedIf,
  prohibited,
  prohibitedIf,
  prohibitedUnless,
  requiredIf,
  requiredUnless,
  requiredWith,
  requiredWithAll,
  requiredWithout,
  requiredWithoutAll,
} from "./conditional";
export { type CustomOptions, custom, customAsync, fields, type RuleInfo, type Verdict } from "./custom";
export { defineRule, type WordingOf } from "./define";
export { email } from "./email";
export { fileType, maxFileSize, minFileSize } from "./files";
export { bail, secret, unknownKeys, wording } from "./flow";
export { base64, hexColor, json, macAddress, timeZone, ulid, uuid } from "./formats";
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
export { password } from "./password";
export {
  alpha,
  alphaDash,
  alphanumeric,
  ascii,
  contains,
  digits,
  digitsBetween,
  endsWith,
  forbiddenCharacters,
  lowercase,
  noControlCharacters,
  notContains,
  notEndsWith,
  notPattern,
  notStartsWith,
  numeric,
  pattern,
  startsWith,
  uppercase,
} from "./text";
export {
  after,
  before,
  isoDate,
  isoDateTime,
  isoDuration,
  isoTime,
  maxDuration,
  minDuration,
  onOrAfter,
  onOrBefore,
  sameDate,
} from "./time";
export { accepted, declined, equals, notOneOf } from "./values";
