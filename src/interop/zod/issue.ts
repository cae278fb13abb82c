/** An issue of Zod 3 or 4. */
export interface ZodIssue {
  readonly code?: string | undefined;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** What the various kinds of issue add in Zod 4. */
export interface Detailed extends ZodIssue {
  readonly input?: unknown;
  readonly expected?: string;
  readonly origin?: string;
  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly inclusive?: boolean;
  readonly exact?: boolean;
  readonly divisor?: number | bigint;
  readonly format?: string;
  readonly pattern?: string;
  readonly note?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
  readonly values?: readonly unknown[];
  readonly options?: readonly unknown[];
  readonly keys?: readonly string[];
  readonly errors?: readonly (readonly ZodIssue[])[];
  readonly issues?: readonly ZodIssue[];
  readonly params?: unknown;
}

const KINDS =
  /^(invalid_(type|value|format|union|key|element|literal|enum_value|union_discriminator|string|date|arguments|return_type|intersection_types)|too_(big|small)|not_(multiple_of|finite)|unrecognized_keys|custom)$/;

export const isZodIssue = (given: object): given is ZodIssue =>
  "code" in given && KINDS.test(`${given.code}`) && "path" in given && Array.isArray(given.path);

// An issue does not say who wrote its message, so Zod's English ones are known by their form.
const DEFAULT_MESSAGE =
  /^(Invalid (input|option|string|number): |Too (big|small): expected |Unrecognized keys?: "|Invalid discriminator value\. |Invalid (input|(key|value) in \w+)$|Input not instance of \w+$)/;
const DEFAULT_MESSAGE_OF_3 =
  /^(Expected .*, received \w+$|Invalid (literal value, expected|enum value\.) |Unrecognized key\(s\) in |(Array|String) must contain .* \w+\(s\)$|(Number|BigInt|Date) must be (exactly|\w+ than|a multiple of|finite$)|(Required|Invalid( date| function (arguments|return type))?|Intersection results could not be merged)$)/;
const DEFAULT_FORMAT_MESSAGE =
  /^Invalid ((email|IPv[46]|MAC) address|IPv[46] range|URL|[GU]UID(v\d)?|ULID|XID|KSUID|JWT|IBAN|ISO \w+|(JSON|\w+-encoded) string|(E\.164|credit card) number|currency code)$/;

/** The message, if the schema's author wrote it. */
export function ownMessageOf({ code, message, format }: Detailed): string | undefined {
  const isFormats = format !== undefined && (DEFAULT_FORMAT_MESSAGE.test(message) || message === `Invalid ${format}`);
  // "Required" on a refinement is the author's.
  const isOf3 = code !== "custom" && DEFAULT_MESSAGE_OF_3.test(message);
  return isFormats || isOf3 || DEFAULT_MESSAGE.test(message) ? undefined : message;
}
