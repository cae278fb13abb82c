import { fromValibot } from "saywhy/interop";
import { SIZES } from "./order.js";
import { allIn, areOurs } from "./suite.js";

const camel = (type) => type.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());

/** `source` is the library's bundle. What the mapped actions become is in valibot.test.js. */
export const valibot = (v, source) => ({
  errorsOf: (schema, input, options) => fromValibot(v.safeParse(schema, input).issues, input, options),
  kinds: allIn(source, /kind: "validation",\s*type: "(\w+)"/g),
  isMapped(type) {
    const requirement = type.startsWith("iso_")
      ? v[camel(type)]().requirement
      : ({ mime_type: ["image/png"], values: [1] }[type] ?? 1);
    const issue = {
      kind: "validation",
      type,
      input: "a",
      received: '"a"',
      message: 'Invalid: Received "a"',
      requirement,
    };
    return areOurs(fromValibot([issue]));
  },
  withoutCounterpart: `bic cuid2 digits emoji hash hexadecimal imei isbn isrc iso_week jws_compact ksuid mac64 nanoid
    octal slug trimmed non_trimmed words max_words min_words not_words not_bytes not_code_points not_entries
    not_graphemes not_length not_size check check_items partial_check raw_check every_item some_item`,
  order: v.strictObject({
    name: v.pipe(v.string(), v.minLength(5)),
    email: v.pipe(v.string(), v.email()),
    note: v.optional(v.pipe(v.string(), v.maxLength(9))),
    gift: v.boolean(),
    terms: v.literal(true),
    tags: v.array(v.picklist(SIZES)),
    lines: v.pipe(
      v.array(
        v.strictObject({
          size: v.picklist(SIZES),
          quantity: v.pipe(v.number(), v.integer(), v.gtValue(0), v.maxValue(2200)),
        }),
      ),
      v.minLength(2),
    ),
    payment: v.variant("method", [
      v.strictObject({ method: v.literal("card"), holder: v.pipe(v.string(), v.maxLength(8)) }),
      v.strictObject({ method: v.literal("cash") }),
    ]),
  }),
});
