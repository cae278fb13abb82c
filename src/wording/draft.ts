import type { Issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import type { Param, Params } from "../errors/param";
import type { Path } from "../errors/path";
import { type Message, run, type Value, type Variables, type Voice } from "./voice";

/** How a translator words its sentences. */
export interface TranslatorOptions {
  /** Labels named `<scope>-field-…` are tried first. */
  readonly scope?: string | undefined;
  /** Each message names its field, for summaries and APIs. */
  readonly labelled?: boolean | undefined;
  readonly timeZone?: string | undefined;
  /** `"file"` words errors for someone who edits a file, and names keys and options as they are written. */
  readonly medium?: "form" | "file" | undefined;
  /** Asked for a label before the messages are. Return undefined to pass. */
  readonly labels?: ((path: Path) => string | undefined) | undefined;
  /** Asked for the name of one of a field's options before the messages are. Return undefined to pass. */
  readonly optionLabels?: ((value: string | number, path: Path) => string | undefined) | undefined;
}

/** Whom sentences are for. */
export interface Audience extends TranslatorOptions {
  /** The language of the shipped sentences. */
  readonly tag: string;
  /** The languages to try, in order. */
  readonly voices: readonly Voice[];
  readonly parts: readonly Part[];
  /** Told of a message that failed, or without a `problem`, that is missing. */
  readonly report?: ((tag: string, id: string, problem?: string) => void) | undefined;
}

/** A place being named, and what its words have turned out to depend on. */
export interface Draft {
  readonly audience: Audience;
  readonly path: Path;
  /** `label` and `position` once the sentence shows them, `field` if it depends on the path otherwise. */
  readonly used: Set<"label" | "position" | "field" | "failure">;
}

/** A sentence being worded. */
export interface IssueDraft extends Draft {
  readonly issue: Issue;
  /** Its params and hints. */
  readonly facts: Params;
}

export interface Label {
  readonly text: string;
  /** How many of the path's last keys it names: two for `field-billing-city`. None for a label that ships. */
  readonly keys: number;
  /** The message that it is the value of, if any. */
  readonly from?: readonly [voice: Voice, id: string];
}

/**
 * What only some codes or forms need. Built messages list just the parts that theirs do. For each question, the
 * first part that answers decides.
 */
export interface Part {
  /** Hints that come from the field rather than the issue. */
  hints?(draft: IssueDraft): Params | undefined;
  /** A code's sentence, if not that of its own message. `null` leaves it to the next language. */
  sentence?(code: string, draft: IssueDraft, voice: Voice): string | null | undefined;
  /** The attribute of a message to use, or `""` for its value. */
  variant?(message: Message, draft: IssueDraft): string;
  /** A variable's value. `param` is undefined for a variable that the issue does not have. */
  value?(param: Param | undefined, name: string, draft: IssueDraft, voice: Voice): Value | undefined;
  /** A variable that comes from the path, other than the label. */
  ofPath?(name: string, draft: Draft, voice: Voice): Value | undefined;
  label?(draft: Draft, path: Path): Label | undefined;
  /** The sentence with what it needs round it to be understood in a group or row, or of a key. */
  frame?(draft: IssueDraft, sentence: string): string;
  /** Whether the field is named by that frame, and so not by the message `id`. */
  framesField?(draft: IssueDraft, voice: Voice, id: string): boolean;
  /** The finished sentence, corrected. */
  proofread?(text: string, draft: IssueDraft): string;
}

export function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item, index: number) => Found | undefined,
): Found | undefined {
  for (let index = 0; index < items.length; index++) {
    const found = find(items[index]!, index);
    if (found !== undefined) return found;
  }
}

export function fail({ audience, used }: Draft, voice: Voice, id: string, problem?: string): undefined {
  used.add("failure");
  audience.report?.(voice.tag, id, problem);
}

/** The text of a message's attribute, or of its value for `""`. Nothing if it is missing or fails. */
export function format(draft: Draft, voice: Voice, id: string, attribute: string, variables: Variables) {
  const pattern = getOwn(voice.message(id), attribute);
  const { size } = draft.used;
  try {
    return pattern && voice.settle(run(pattern, variables, voice));
  } catch (error) {
    // Nobody sees the label or position that it got as far as.
    for (const name of [...draft.used].slice(size)) draft.used.delete(name);
    return fail(draft, voice, id, `${id}: ${(error as Error).message}`);
  }
}
