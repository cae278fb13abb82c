import { FluentBundle, FluentNumber, FluentType, type FluentValue, type Scope } from "@fluent/bundle";
import { type Entry, ISOLATE } from "./source";
import { joinList, Shown, show } from "./values";

export type Isolate = boolean | "auto";

/** A list param. It joins itself with "and" or "or". */
export class List extends FluentType<readonly FluentValue[]> {
  constructor(
    items: readonly FluentValue[],
    readonly type: Intl.ListFormatType,
  ) {
    super(items);
  }

  toString(scope: Scope) {
    const isolate = scope.bundle._functions[ISOLATE]!;
    return joinList(
      scope,
      this.type,
      this.value.map((item) => show(isolate([item], {}), scope)),
    );
  }
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

/** Whether `text` could reorder, or be reordered by, a sentence of this direction. */
function mixes(text: string, rightToLeft: boolean): boolean {
  const rest = text.replace(RIGHT_TO_LEFT, "");
  // Its parts are isolated already.
  if (text.includes("\u2068")) return false;
  return rightToLeft ? rest === text || /[\p{L}\u202a-\u202e]/u.test(rest) : rest !== text;
}

export interface BundleSettings {
  readonly locale: string;
  readonly rightToLeft: boolean;
  readonly isolate: Isolate;
  readonly transform: ((text: string) => string) | undefined;
}

/** A Fluent bundle with the functions that messages can call: `QUOTE`, `AND` and `OR`. */
export function createBundle(
  entries: Entry[],
  { locale, rightToLeft, isolate, transform }: BundleSettings,
): FluentBundle {
  const quote = (value: FluentValue): FluentValue => {
    if (value instanceof List) return new List(value.value.map(quote), value.type);
    if (typeof value !== "string") return value;
    // Between quotation marks, a tab or a line break would look like a space or like nothing.
    const text = value.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    const pattern = bundle.getMessage("format-quote")?.value;
    return pattern ? bundle.formatPattern(pattern, { text }) : `“${text}”`;
  };
  const joined = (type: Intl.ListFormatType) => (values: FluentValue[]) =>
    new List(
      values.flatMap((value) => (value instanceof List ? value.value : value)),
      type,
    );
  const bundle = new FluentBundle(locale, {
    useIsolating: isolate === true,
    transform,
    functions: {
      QUOTE: ([text]) => quote(text!),
      AND: joined("conjunction"),
      OR: joined("disjunction"),
      [ISOLATE]: ([value]) =>
        isolate !== "auto" || value instanceof FluentNumber
          ? value!
          : new Shown((scope) => {
              const text = show(value!, scope);
              return mixes(text, rightToLeft) ? `\u2068${text}\u2069` : text;
            }),
    },
  });
  bundle.addResource({ body: entries }, { allowOverrides: true });
  return bundle;
}
