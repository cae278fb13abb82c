import { type Issue, ownMessage } from "../../errors/issue";
import type { Path } from "../../errors/path";
import { say, type Translator } from "../../report/translator";
import type { Audience } from "../../wording/draft";
import { optionNameOf, optionNames } from "../../wording/parts/option-names";
import { compose } from "../../wording/sentence";
import { findLabel } from "../../wording/steps/field";
import { isRightToLeft, parseTag } from "../../wording/tags";
import { createTranslator, type TranslatorSetup } from "../../wording/translator";
import { fitted } from "../fitted";
import { labelIn, optionLabelIn } from "./page-labels";
import type { Places } from "./places";

/** A sentence, with the language that it is in where that is known. */
export interface PageSentence {
  readonly text: string;
  readonly lang?: string | undefined;
  readonly dir: string;
}

export type Wordings = Record<"beside" | "inSummary", (issue: Issue, path: Path) => PageSentence>;

/** The audience with the page's names for what its messages do not name in the reader's language. */
function withPageNames(audience: Audience, places: Places): Audience {
  const { tag, voices } = audience;
  const reading = { ...audience, voices: voices.filter((voice) => voice.tag === tag || voice.tag === voices[0]!.tag) };
  const isLabelled = (path: Path) => findLabel({ audience: reading, path, used: new Set() }, path)?.keys;
  return {
    ...audience,
    labels(path) {
      const isRow = typeof path.at(-1) === "number";
      return audience.labels?.(path) ?? (!isRow && isLabelled(path) ? undefined : labelIn(places, path));
    },
    optionLabels: (value, path) =>
      audience.optionLabels?.(value, path) ??
      optionNameOf(value, { audience: reading, path, used: new Set() }) ??
      optionLabelIn(places, value, path),
    parts: [...audience.parts, optionNames],
  };
}

function fromMessages(setup: TranslatorSetup, places: Places, labelled: boolean) {
  const audience = { ...withPageNames(setup.audience(), places), labelled };
  return (issue: Issue, path: Path): PageSentence => {
    let lang: string | undefined = setup.locale;
    const word: typeof compose = (...given) => {
      const sentence = compose(...given);
      lang = sentence.tag;
      return sentence;
    };
    const text = createTranslator({ ...setup, audience: () => audience, word })(issue, path);
    const tag = ownMessage(issue) === undefined && lang ? parseTag(lang) : undefined;
    return { text, lang: tag?.text, dir: tag ? (isRightToLeft(tag) ? "rtl" : "ltr") : "auto" };
  };
}

const isQuestion = (label: string | undefined) => /[?？؟]$/.test(label ?? "");

function ownWordings(setup: TranslatorSetup, places: Places): Wordings {
  const [beside, labelled] = [fromMessages(setup, places, false), fromMessages(setup, places, true)];
  const { labels } = withPageNames(setup.audience(), places);
  return {
    beside: (issue, path) => beside(fitted(issue, places.exactly(path)?.inputs), path),
    inSummary(given, path) {
      const issue = fitted(given, places.exactly(path)?.inputs);
      const label = path.length === 1 ? labels!(path) : undefined;
      if (!isQuestion(label)) return labelled(issue, path);
      // A question cannot be the subject of a sentence, and takes no colon.
      const sentence = beside(issue, path);
      return { ...sentence, text: `${sentence.dir === "rtl" ? `\u2068${label}\u2069` : label} ${sentence.text}` };
    },
  };
}

/** Words errors for a page. A user's own function knows no labels, so in a summary the page's label goes before it. */
export function wordingsFor(translator: Translator, places: Places): Wordings {
  const setup = (translator as { "~setup"?: TranslatorSetup })["~setup"];
  if (setup) return ownWordings(setup, places);
  const beside = (issue: Issue, path: Path) => ({
    text: say(issue, path, translator),
    lang: translator.locale,
    dir: "auto",
  });
  return {
    beside,
    inSummary(issue, path) {
      const sentence = beside(issue, path);
      const label = labelIn(places, places.showing(path)?.path ?? path);
      return label ? { ...sentence, text: `${label}${isQuestion(label) ? "" : ":"} ${sentence.text}` } : sentence;
    },
  };
}
