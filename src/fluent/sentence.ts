import type { FluentValue } from "@fluent/bundle";
import type { Issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import type { KindedParam, Param, Params } from "../errors/param";
import type { Path } from "../errors/path";
import { readableKey } from "../report/translator";
import { List } from "./bundle";
import type { Voice } from "./catalog";
import { labelIds, positionOf } from "./labels";
import { messageError, type OnError } from "./locale";
import type { Pattern } from "./source";
import { isFilled, type StandIn, standInsFor } from "./stand-ins";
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

/** Whether a step makes a label. An index does not, nor does a blank key of a record. */
const isName = (step: Path[number] | undefined) => typeof step === "string" && /[^-_\s]/.test(step);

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
  const named = path.filter(isName);
  const ids = labelIds(named, reader.scope);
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
  return found ?? (attribute === "gender" ? "other" : readableKey(named));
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
        (name) => getOwn(given, name) ?? ofPlace(name) ?? variable(each, name),
      ),
    );

  function toValue(voice: Voice, param: Param, name: string): FluentValue {
    if (typeof param === "number") return numberValue(param);
    if (typeof param !== "object" || !param) return `${param}`;
    if (Array.isArray(param)) {
      return new List(
        param.map((item) => toValue(voice, item, name)),
        // What `equals` expects is the whole list.
        CHOICES.test(name) && (baseCode ?? code) !== "equals" ? "disjunction" : "conjunction",
      );
    }
    const kinded = param as KindedParam;
    if (kinded.kind !== "field") {
      return kindedValue(kinded, reader.timeZone, (size, unit) => phrase(voice, "format-binary-size", { size, unit })!);
    }
    used.add("field");
    return labelOf(reader, [...path.slice(0, -1), kinded.value]);
  }

  function alternatives(voice: Voice, given: Params): FluentValue {
    const options = [given.options ?? []].flat().filter(isFilled);
    const tooMany = options.length > LONGEST_LIST;
    const words = [given.expected, tooMany ? "other" : []].flat().map((type) => {
      const id = `word-${getOwn(WORDS, `${type}`) ?? type}`;
      return phrase(voice, id) ?? phrase(voice, "word-other")!;
    });
    const quoted = tooMany
      ? []
      : options.map((option) => voice.bundle._functions.QUOTE!([toValue(voice, option, "")], {}));
    return new List([...new Set(words), ...quoted], "disjunction");
  }

  /** The variables that come from the path. */
  function ofPlace(name: string): FluentValue | undefined {
    if (!/^(position|label(-.+)?)$/.test(name)) return;
    used.add(name);
    if (name === "position") return position ? numberValue(position) : undefined;
    // A case form names the field as well as the label does; a gender does not.
    if (name !== "label-gender") used.add("label");
    return labelOf(reader, path, name.slice("label-".length));
  }

  function variable(voice: Voice, name: string, given = params): FluentValue | undefined {
    const param = getOwn(given, name);
    if (param !== undefined) return toValue(voice, param, name);
    return name === "alternatives" ? alternatives(voice, given) : ofPlace(name);
  }

  let isLabelled = false;

  function byId(voice: Voice, [id, changed, preferred = ""]: StandIn) {
    const message = voice.bundle.getMessage(id);
    if (!message) return;
    const { value, attributes } = message;
    const given = changed ? { ...params, ...changed } : params;
    const variables: Variables = (name) => variable(voice, name, given);
    const variant = attributes[preferred] ?? attributes[variantFor(Object.keys(attributes), given) ?? ""];
    // The label of a list does not name one of its items: it is not "Emails" that is required.
    if (labelled && !variant && !params.isKey && isName(path.at(-1))) {
      const whole = format(reader, voice, id, attributes.labelled, (name) =>
        name.startsWith("label") ? ofPlace(name) : variables(name),
      );
      isLabelled = !!whole;
      if (whole) return whole;
    }
    return format(reader, voice, id, variant ?? value, variables);
  }

  function byField(voice: Voice, name: string) {
    if (!voice.fieldAttributes.has(name)) return;
    used.add("field");
    // A field with a label of its own does not borrow from one that only shares its last key.
    const label = labelIds(path, reader.scope)
      .map((id) => voice.bundle.getMessage(id))
      .find((message) => message?.value || message?.attributes[name]);
    return label && format(reader, voice, label.id, label.attributes[name], (each) => variable(voice, each));
  }

  function byStandIns(voice: Voice, name: string) {
    const sentences = standInsFor(name, params).map((standIn) => byId(voice, standIn));
    return sentences.includes(undefined) ? undefined : sentences.join(" ");
  }

  const byCode = (voice: Voice, name: string) => byField(voice, name) ?? byStandIns(voice, name);
  const { fallbackMessage } = issue;
  let text = firstOf(
    voices,
    (voice) =>
      (messageId ? byId(voice, [messageId]) : undefined) ??
      byCode(voice, code) ??
      (baseCode && fallbackMessage === undefined ? byCode(voice, baseCode) : undefined),
  );
  if (text === undefined) {
    if (fallbackMessage !== undefined) return { text: fallbackMessage, byPath: used.size > 0 };
    reader.onError?.(messageError(`no message for "${code}"`, { tag: voices[0]!.tag, id: code }));
    text = firstOf(voices, (voice) => byId(voice, ["invalid"]))!;
  }

  const wrap = (id: string) => {
    text = phrase(voices[0]!, id, { message: text! }) ?? text;
  };
  if (params.isKey) wrap("format-key");
  if (labelled) {
    const row = position && !used.has("position") ? "-row" : "";
    if (path.some(isName) && !isLabelled && !used.has("label")) wrap(`format-labelled${row}`);
    else if (row) wrap("format-row");
  }
  return { text, byPath: !!labelled || used.size > 0 };
}
