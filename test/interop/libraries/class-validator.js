import "reflect-metadata";
import { plainToInstance, Type } from "class-transformer";
import { fromClassValidator } from "saywhy/interop";
import { SIZES } from "./order.js";

/** A class with these decorators on its properties, applied as TypeScript does: from the last to the first. */
export function decorated(properties) {
  class Dto {}
  for (const [name, decorators] of Object.entries(properties)) {
    for (const decorate of [...decorators].reverse()) decorate(Dto.prototype, name);
  }
  return Dto;
}

const EPOCH = '{"limit":{"kind":"instant","value":"1970-01-01T00:00:00.000Z"}}';

/** `[decorator, its arguments, value, wanted]` */
const CASES = [
  ["IsDefined", [], undefined, "required"],
  ["IsNotEmpty", [], "", "required"],
  ["IsEmpty", [], 1, "prohibited"],
  ["Equals", ["a"], "b", 'equals {"expected":"a"}'],
  ["NotEquals", ["a"], "a", 'not-one-of {"options":["a"]}'],
  ["IsIn", [["a", "b"]], "c", 'one-of {"options":["a","b"]}'],
  ["IsNotIn", [["a"]], "a", 'not-one-of {"options":["a"]}'],
  ["IsEnum", [{ 0: "A", A: 0, B: "b" }], "c", 'one-of {"options":[0,"b"]}'],
  ["IsString", [], 1, 'type {"expected":"string"}'],
  ["IsNumber", [], "1", 'type {"expected":"number"}'],
  ["IsNumber", [{ maxDecimalPlaces: 1 }], 0.25, 'decimal-places {"max":1}'],
  ["IsInt", [], 0.5, "integer"],
  ["IsBoolean", [], 1, 'type {"expected":"boolean"}'],
  ["IsBooleanString", [], "?", 'type {"expected":"boolean"}'],
  ["IsDate", [], 1, 'type {"expected":"date"}'],
  ["IsArray", [], 1, 'type {"expected":"array"}'],
  ["IsObject", [], 1, 'type {"expected":"object"}'],
  ["IsInstance", [File], 1, 'type {"expected":"file"}'],
  ["IsNotEmptyObject", [], {}, 'min-properties {"min":1}'],
  ["Min", [2], 1, 'min {"min":2}'],
  ["Min", [2], "3", 'type {"expected":"number"}'],
  ["Max", [0], 1, 'max {"max":0}'],
  ["IsPositive", [], 0, "positive"],
  ["IsNegative", [], 0, "negative"],
  ["IsDivisibleBy", [2], 1, 'multiple-of {"step":2}'],
  ["IsLatitude", [], 91, 'between {"min":-90,"max":90}'],
  ["IsLongitude", [], 181, 'between {"min":-180,"max":180}'],
  ["IsPort", [], "?", 'between {"min":0,"max":65535}'],
  ["MinDate", [() => new Date(0)], new Date(-1), `on-or-after ${EPOCH}`],
  ["MaxDate", [new Date(0)], new Date(1), `on-or-before ${EPOCH}`],
  ["MinLength", [2], "?", 'min-length {"min":2}'],
  ["MaxLength", [0], "?", 'max-length {"max":0}'],
  ["Length", [2, 2], "?", 'length {"length":2}'],
  ["IsByteLength", [0, 1], "é", 'max-length {"max":1,"unit":"bytes"}'],
  ["Contains", ["a"], "?", 'contains {"text":"a"}'],
  ["NotContains", ["?"], "?", 'not-contains {"text":"?"}'],
  ["Matches", ["a", "i"], "?", 'pattern {"regex":"a","flags":"i"}'],
  ["Matches", [/^\d{4}$/], "?", 'digits {"count":4}'],
  ["IsAlpha", [], "?", 'alpha {"ascii":true}'],
  ["IsAlphanumeric", ["de-DE"], "?", "alphanumeric"],
  ["IsAscii", [], "é", "ascii"],
  ["IsLowercase", [], "A", "lowercase"],
  ["IsUppercase", [], "a", "uppercase"],
  ["IsIP", ["4"], "?", "ipv4"],
  ["IsUUID", ["4"], "?", 'uuid {"version":4}'],
  ["IsUrl", [{ protocols: ["ftp"] }], "?", 'url {"schemes":["ftp"]}'],
  ["IsPhoneNumber", ["DE"], "?", 'phone {"region":"DE"}'],
  ["IsStrongPassword", [], "aB1", 'min-length {"min":8}', "password-symbol"],
  ["ArrayNotEmpty", [], [], 'min-items {"min":1}'],
  ["ArrayMinSize", [2], [], 'min-items {"min":2}'],
  ["ArrayMaxSize", [0], [1], 'max-items {"max":0}'],
  ["ArrayUnique", [], [1, 2, 1], 'unique {"positions":[1,3]}'],
  ["ArrayContains", [[1, 2]], [1], 'includes {"item":2}'],
  ["ArrayNotContains", [[1]], [1], 'not-one-of {"options":[1]}'],
  ...Object.entries({
    IsBase64: "base64",
    IsCreditCard: "credit-card",
    IsDateString: "iso-date",
    IsISO8601: "iso-date",
    IsRFC3339: "iso-date-time",
    IsMilitaryTime: "time-of-day",
    IsDecimal: "numeric",
    IsNumberString: "numeric",
    IsEmail: "email",
    IsFQDN: "hostname",
    IsHexColor: "hex-color",
    IsIBAN: "iban",
    IsJSON: "json",
    IsMACAddress: "mac-address",
    IsMobilePhone: "phone",
    IsTimeZone: "time-zone",
  }).map(([name, code]) => [name, [], "?", code]),
];

export const FORMATS = `IsBase32 IsBase58 IsBIC IsBtcAddress IsCurrency IsDataURI IsEAN IsEthereumAddress IsFirebasePushId
  IsFullWidth IsHalfWidth IsVariableWidth IsHash IsHexadecimal IsHSL IsIdentityCard IsISBN IsISIN IsISO31661Alpha2
  IsISO31661Alpha3 IsISO31661Numeric IsISO4217CurrencyCode IsISO6391 IsISRC IsISSN IsJWT IsLatLong IsLocale IsMagnetURI
  IsMimeType IsMongoId IsMultibyte IsOctal IsPassportNumber IsPostalCode IsRgbColor IsSemVer IsSurrogatePair IsTaxId`;

export function classValidator(c) {
  const group = (Class) => [c.IsDefined(), c.ValidateNested({ each: true }), Type(() => Class)];
  const Line = decorated({ size: [c.IsIn(SIZES)], quantity: [c.IsInt(), c.IsPositive(), c.Max(2200)] });
  const Payment = decorated({
    method: [c.IsIn(["card", "cash"])],
    holder: [c.ValidateIf(({ method }) => method === "card"), c.IsString(), c.MaxLength(8)],
  });
  return {
    // With the options that NestJS gives it.
    errorsOf(Class, input, options) {
      const settings = { whitelist: true, forbidNonWhitelisted: true, validationError: { target: false } };
      return fromClassValidator(c.validateSync(plainToInstance(Class, input), settings), undefined, options);
    },
    // The other names that start with a capital are classes, or decorators that refuse nothing themselves.
    kinds: Object.keys(c).filter(
      (name) => /^[A-Z][a-z]/.test(name) && !/^(Validat|Metadata|Allow$|IsOptional$)/.test(name),
    ),
    withoutCounterpart: FORMATS,
    cases: CASES.map(([name, given, value, ...wanted]) => [
      name,
      () => decorated({ x: [c[name](...given)] }),
      { x: value },
      { x: wanted },
    ]),
    isAdoptable: false,
    order: decorated({
      name: [c.IsString(), c.MinLength(5)],
      email: [c.IsEmail()],
      note: [c.ValidateIf(({ note }) => note !== undefined), c.IsString(), c.MaxLength(9)],
      gift: [c.IsBoolean()],
      terms: [c.Equals(true)],
      tags: [c.IsArray(), c.IsIn(SIZES, { each: true })],
      lines: [c.IsArray(), c.ArrayMinSize(2), ...group(Line)],
      payment: group(Payment),
    }),
  };
}
