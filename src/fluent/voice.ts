import { FluentBundle, type FluentFunction, FluentNone } from "@fluent/bundle";
import { AND, DATETIME, type MessageFunction, NUMBER, OR, QUOTE } from "../wording/values/functions";
import { isolateIfMixed, keepNeededMarks } from "../wording/values/isolate";
import type { AppFunctions, Message, Value, Variables, Voice } from "../wording/voice";
import type { Entry, Pattern } from "./source";
import { fromFluent, toFluent } from "./values";

/** What all the languages of a localizer share. */
export interface VoiceSettings {
  readonly isolate: boolean | "auto";
  /** What the ids of the app's own messages start with. */
  readonly prefix: string;
  readonly functions: AppFunctions | undefined;
}

export interface VoiceSource {
  readonly tag: string;
  readonly locale: string;
  readonly rightToLeft: boolean;
  readonly transform: ((text: string) => string) | undefined;
  /** Of two entries with one id the later wins, and the app's own come after those that ship. */
  readonly shipped: readonly Entry[];
  readonly own: readonly Entry[];
}

/** Fluent asks whether a variable exists, and then gets it. So each is made only if a pattern wants it. */
function lazily(variables: Variables) {
  let value: Value | undefined;
  return new Proxy(
    {},
    {
      getOwnPropertyDescriptor(_, name: string) {
        value = variables(name);
        return value === undefined ? undefined : { configurable: true };
      },
      get: () => toFluent(value!),
    },
  );
}

/** One language's messages, formatted by `@fluent/bundle`. */
export function createVoice(source: VoiceSource, { isolate, prefix, functions }: VoiceSettings): Voice {
  const { tag, locale, rightToLeft, transform, shipped, own } = source;

  const adapt =
    (call: MessageFunction): FluentFunction =>
    (positional, named) => {
      const missing = positional.find((value) => value instanceof FluentNone);
      if (missing) return missing;
      const values = positional.map((value) => fromFluent(value, locale));
      const literals = Object.entries(named).map(([name, value]) => [name, value.valueOf()]);
      return toFluent(call(voice, values, Object.fromEntries(literals)));
    };
  const ours = Object.entries({ QUOTE, AND, OR, NUMBER, DATETIME }).map(([name, call]) => [name, adapt(call)]);

  function bundleOf(body: Entry[]) {
    const bundle = new FluentBundle(locale, {
      useIsolating: isolate !== false,
      transform,
      functions: { ...Object.fromEntries(ours), ...(functions as Record<string, FluentFunction>) },
    });
    bundle.addResource({ body }, { allowOverrides: true });
    return bundle;
  }
  const whole = bundleOf([...shipped, ...own]);
  // Under a prefix, an id of the app's that happens to be one of ours overrides nothing.
  const untouched = prefix && own.length ? bundleOf([...shipped]) : whole;
  const used = own.filter(({ id }) => id.startsWith(prefix));
  const ownIds = new Set(used.map(({ id }) => id.slice(prefix.length)));

  const formatter = (bundle: FluentBundle, pattern: Pattern) => (variables: Variables) => {
    const errors: Error[] = [];
    const text = bundle.formatPattern(pattern, lazily(variables), errors);
    if (errors.length) throw errors[0];
    return text;
  };

  const messages = new Map<string, Message>();
  function read(id: string): Message | undefined {
    const bundle = ownIds.has(id) ? whole : untouched;
    const found = bundle.getMessage(ownIds.has(id) ? prefix + id : id);
    if (!found) return;
    const patterns = Object.entries({ ...(found.value && { "": found.value }), ...found.attributes });
    const message = Object.fromEntries(patterns.map(([name, pattern]) => [name, formatter(bundle, pattern)]));
    messages.set(id, message);
    return message;
  }

  const labels = [...shipped, ...used].filter(({ id }) => id.includes("field-"));
  const voice: Voice = {
    tag,
    locale,
    message: (id) => messages.get(id) ?? read(id),
    isOwn: (id) => ownIds.has(id),
    fieldAttributes: [...new Set(labels.flatMap(({ attributes }) => Object.keys(attributes)))],
    isolate: (text) => (isolate === "auto" ? isolateIfMixed(text, rightToLeft) : text),
    settle: (text) => (isolate === "auto" ? keepNeededMarks(text, voice.isolate) : text),
  };
  return voice;
}
