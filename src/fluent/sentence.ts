import type { FluentValue } from "@fluent/bundle";
import type { Issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import type { KindedParam, Param } from "../errors/param";
import type { Path } from "../errors/path";
import { readableKey } from "../report/translator";
import { List } from "./bundle";
import type { Voice } from "./catalog";
import { labelIds, positionOf } from "./labels";
import { messageError, type OnError } from "./locale";
import type { Pattern } from "./source";
import { kindedValue, numberValue } from "./values";
import { LONGEST_LIST, variantFor } from "./variants";

/** Whom sentences are for. */
export interface Reader {
  /** The languages to try, in order. */
  readonly voices: readonly Voice[];
  readonly scope: string | undefined;
  readonly labelled: boolean | undefined;
  readonly timeZone: string;
  readonly onError: OnError | undefined;
}

type Variables = (name: string) => FluentValue | undefined;

/** List params whose items are choices, and so are joined with "or". */
const CHOICES = /^(options|expected|types|formats|schemes|characters)$/;
const WORDS: Record<string, string> = { set: "array", map: "object" };

/** The text of a pattern, or nothing if it fails. Variables are made only when the pattern asks for them. */
function format(reader: Reader, voice: Voice, id: string, pattern: Pattern | null | undefined, variables: Variables) {
  if (!pattern) return;
  let value: FluentValue | undefined;
  const lazyVariables = new Proxy(
    {},
    {
      // Fluent asks whether a variable exists, and then gets it.
      getOwnPropertyDescriptor(_, name: string) {
        value = variables(name);
        return value === undefined ? undefined : { configurable: true };
      },
      get: () => value,
    },
  );
  const errors: Error[] = [];
  const text = voice.bundle.formatPattern(pattern, lazyVariables, errors);
  if (errors.length === 0) return text;
  reader.onError?.(messageError(`${id}: ${errors[0]!.message}`, { tag: voice.tag, id }));
}

function firstOf<Item, Found>(items: readonly Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
}

/** The label of a path, or one of its attributes, such as its gender or a case form. */
export function labelOf(reader: Reader, path: Path, attribute = ""): string {
  const ids = labelIds(path, reader.scope);
  const position = positionOf(path);
  const found = firstOf(reader.voices, (voice) =>
    firstOf(ids, (id) => {
      const message = voice.bundle.getMessage(id);
      if (!message?.value) return;
      const pattern = message.attributes[attribute] ?? (attribute === "gender" ? "other" : message.value);
      return format(reader, voice, id, pattern, (name) =>
        name === "position" && position ? numberValue(position) : undefined,
      );
    }),
  );
  return found ?? (attribute === "gender" ? "other" : readableKey(path));
}

/** Words an issue. `byPath` says whether the sentence could differ at another path. */
export function compose(reader: Reader, issue: Issue, path: Path): { text: string; byPath: boolean } {
  const { code, params, messageId, baseCode } = issue;
  const { voices, labelled } = reader;
  const used = new Set<string>();
  const position = positionOf(path);

  /** A message of the localizer's own, from `voice` or a later one. */
  const phrase = (voice: Voice, id: string, given: Record<string, FluentValue> = {}) =>
    firstOf(voices.slice(voices.indexOf(voice)), (each) =>
      format(
        reader,
        each,
        id,
        each.bundle.getMessage(id)?.value,
        (name) => getOwn(given, name) ?? variable(each, name),
      ),
    );

  function toValue(voice: Voice, param: Param, name: string): FluentValue {
    if (typeof param === "number") return numberValue(param);
    if (typeof param !== "object" || !param) return `${param}`;
    if (Array.isArray(param)) {
      return new List(
        param.map((item) => toValue(voice, item, name)),
        CHOICES.test(name) ? "disjunction" : "conjunction",
      );
    }
    const kinded = param as KindedParam;
    if (kinded.kind !== "field") {
      return kindedValue(kinded, reader.timeZone, (size, unit) => phrase(voice, "format-binary-size", { size, unit })!);
    }
    used.add("field");
    return labelOf(reader, [...path.slice(0, -1), kinded.value]);
  }

  function alternatives(voice: Voice): FluentValue {
    const options = [params.options ?? []].flat();
    const tooMany = options.length > LONGEST_LIST;
    const words = [params.expected, tooMany ? "other" : []].flat().map((type) => {
      const id = `word-${getOwn(WORDS, `${type}`) ?? type}`;
      return phrase(voice, id) ?? phrase(voice, "word-other")!;
    });
    const quoted = tooMany
      ? []
      : options.map((option) => voice.bundle._functions.QUOTE!([toValue(voice, option, "")], {}));
    return new List([...new Set(words), ...quoted], "disjunction");
  }

  function variable(voice: Voice, name: string): FluentValue | undefined {
    const param = getOwn(params, name);
    if (param !== undefined) return toValue(voice, param, name);
    if (name === "alternatives") return alternatives(voice);
    used.add(name);
    if (name === "position") return position ? numberValue(position) : undefined;
    if (!/^label(-|$)/.test(name)) return;
    // A case form names the field as well as the label does; a gender does not.
    if (name !== "label-gender") used.add("label");
    return labelOf(reader, path, name.slice("label-".length));
  }

  const render = (voice: Voice, id: string, pattern: Pattern | null | undefined) => {
    const text = format(reader, voice, id, pattern, (name) => variable(voice, name));
    return text === undefined ? undefined : { voice, text };
  };

  const hasLabel = path.some((step) => typeof step === "string" && step);
  let isLabelled = false;

  function byId(voice: Voice, id: string | undefined) {
    const message = id && voice.bundle.getMessage(id);
    if (!message) return;
    const { value, attributes } = message;
    const variant = variantFor(Object.keys(attributes), params);
    if (variant) return render(voice, id, attributes[variant]);
    const whole = labelled && hasLabel && !params.isKey ? render(voice, id, attributes.labelled) : undefined;
    isLabelled = !!whole;
    return whole ?? render(voice, id, value);
  }

  function byField(voice: Voice, name: string) {
    if (!voice.fieldAttributes.has(name)) return;
    used.add("field");
    // A field with a label of its own does not borrow from one that only shares its last key.
    const label = labelIds(path, reader.scope)
      .map((id) => voice.bundle.getMessage(id))
      .find((message) => message?.value || message?.attributes[name]);
    return label && render(voice, label.id, label.attributes[name]);
  }

  const byCode = (voice: Voice, name: string) => byField(voice, name) ?? byId(voice, name);
  const { fallbackMessage } = issue;
  let found = firstOf(
    voices,
    (voice) =>
      byId(voice, messageId) ??
      byCode(voice, code) ??
      (baseCode && fallbackMessage === undefined ? byCode(voice, baseCode) : undefined),
  );
  if (!found) {
    if (fallbackMessage !== undefined) return { text: fallbackMessage, byPath: used.size > 0 };
    reader.onError?.(messageError(`no message for "${code}"`, { tag: voices[0]!.tag, id: code }));
    found = firstOf(voices, (voice) => byId(voice, "invalid"))!;
  }

  let { text } = found;
  const wrap = (id: string) => {
    text = phrase(voices[0]!, id, { message: text }) ?? text;
  };
  if (params.isKey) wrap("format-key");
  if (labelled) {
    const row = position && !used.has("position") ? "-row" : "";
    if (hasLabel && !isLabelled && !used.has("label")) wrap(`format-labelled${row}`);
    else if (row) wrap("format-row");
  }
  return { text, byPath: !!labelled || used.size > 0 };
}
