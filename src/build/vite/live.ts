import type { Issue } from "../../errors/issue";
import type { Path } from "../../errors/path";
import type { TranslatorMaker } from "../../wording/built/page";
import type { Audience, Part } from "../../wording/draft";

// Runs in the page while Vite serves it, and imports nothing. Sentences end up as plain strings in the state of any
// framework, where no reloaded module reaches them. So it notes what was worded, and exchanges that text in the page.

interface Hot {
  readonly data?: { state?: State };
  on(event: string, listener: () => void): void;
}

/** Something that was worded, and how to word it again. */
interface Said {
  readonly path: Path;
  /** A label is short, so it is exchanged only where it stands alone. */
  readonly isLabel: boolean;
  textIn(language: TranslatorMaker): string;
}

interface State {
  language: TranslatorMaker;
  readonly said: Map<string, Said>;
}

interface Change extends Said {
  readonly before: string;
  readonly after: string;
}

const MAX_NOTED = 2000;

function note({ said }: State, audience: Audience, path: Path, issue?: Issue): void {
  const key = JSON.stringify([issue, path, audience.labelled, audience.scope, audience.medium, !audience.labels]);
  const localeOf = (tag: string) => audience.voices.find((voice) => voice.tag === tag)?.locale ?? tag;
  const at = [...path];
  said.delete(key);
  said.set(key, {
    path: at,
    isLabel: !issue,
    textIn: (language) => (issue ? language(audience, localeOf)(issue, at) : language(audience, localeOf).label(at)),
  });
  if (said.size > MAX_NOTED) said.delete(said.keys().next().value!);
}

/** Of sentences that read alike until now, the one for the field that this text describes or stands nearest to. */
function changeAt(node: Node, changes: readonly Change[]): Change | undefined {
  const agreed = (some: readonly Change[]) =>
    some.every(({ after }) => after === some[0]!.after) ? some[0] : undefined;
  const words = (name: string) =>
    name
      .split(/[.[\]]+/)
      .filter(Boolean)
      .join();
  for (let element = node.parentElement; element && !agreed(changes); element = element.parentElement) {
    const described = element.id ? document.querySelectorAll(`[aria-describedby~="${CSS.escape(element.id)}"]`) : [];
    const names = [...described, ...element.querySelectorAll("[name]")].map((each) =>
      words(each.getAttribute("name") ?? ""),
    );
    const near = changes.filter(({ path }) => names.includes(path.join()));
    if (near.length) return agreed(near);
  }
  return agreed(changes);
}

function rewordPage(changes: readonly Change[]): void {
  const texts = [...new Set(changes.map(({ before }) => before))].filter(Boolean).sort((a, b) => b.length - a.length);
  if (!texts.length) return;
  const anyText = new RegExp(texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"), "g");
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (node.parentElement?.closest("script, style, textarea, [contenteditable]")) continue;
    const reworded = node.data.replace(anyText, (text) => {
      const fitting = changes.filter(
        ({ before, isLabel }) => before === text && (!isLabel || node.data.trim() === text),
      );
      return changeAt(node, fitting)?.after ?? text;
    });
    if (reworded !== node.data) node.data = reworded;
  }
}

/** A language whose translators, those made earlier too, always use the latest messages. */
export function live(language: TranslatorMaker, hot: Hot | undefined): TranslatorMaker {
  if (!hot?.data || typeof document === "undefined") return language;
  const state = (hot.data.state ??= { language, said: new Map() });
  const earlier = state.language;
  state.language = language;
  rewordPage(
    [...state.said.values()].map((said) => ({ ...said, before: said.textIn(earlier), after: said.textIn(language) })),
  );

  // A part is asked about every sentence, also by `saywhy/dom`, which makes translators of its own.
  const listener: Part = { hints: ({ audience, path, issue }) => void note(state, audience, path, issue) };
  (language()["~setup"].audience().parts as Part[]).unshift(listener);
  // Vite would reload the page if its first update found the overlay open.
  hot.on("saywhy:mended", () => document.querySelector("vite-error-overlay")?.remove());

  return (...given) => {
    let made = { from: state.language, translator: state.language(...given) };
    const latest = () =>
      (made.from === state.language ? made : (made = { from: state.language, translator: state.language(...given) }))
        .translator;
    function label(path: Path) {
      note(state, latest()["~setup"].audience(), path);
      return latest().label(path);
    }
    const setup = { ...made.translator["~setup"], audience: () => latest()["~setup"].audience() };
    return new Proxy(made.translator, {
      apply: (_target, _self, [issue, path]) => latest()(issue, path),
      get: (_, name) => (name === "label" ? label : name === "~setup" ? setup : Reflect.get(latest(), name)),
    });
  };
}
