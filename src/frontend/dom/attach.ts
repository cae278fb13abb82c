import { execute } from "../../engine/run/execute";
import type { AnySchema, Infer, Result } from "../../engine/types";
import { isEmpty } from "../../errors/walk";
import { asForm } from "../../input/forms/as-form";
import { awaitErrors, errorsIn } from "../reply";
import type { Control } from "./controls";
import { setAttribute } from "./elements";
import type { AttachedForm, AttachOptions, ContextOf } from "./options";
import type { Pinned } from "./pinned";
import type { Places } from "./places";
import { demandForm, showAt } from "./show";
import { ShownErrors } from "./shown-errors";
import { snapshotOf } from "./snapshot";
import { watchForm } from "./watch";

interface Submission {
  /** As they were when it was made. */
  readonly places: Places;
  readonly submitter: HTMLElement | null;
  /** The errors that the page itself finds in it have been shown. */
  isChecked: boolean;
  /** For its check, or for a reply. */
  isWaiting: boolean;
  isEdited: boolean;
}

/** A device that does not know its zone may name one that `Intl` refuses. */
function deviceZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone === "Etc/Unknown" ? undefined : timeZone;
}

/**
 * Validates a form when it is submitted, and again as its fields are corrected, and shows the errors.
 *
 * @example attachForm(form, Order, { translator: t, onSubmit: (_, body) => fetch("/orders", { method: "POST", body }) })
 */
export function attachForm<Of extends AnySchema>(
  form: HTMLFormElement,
  schema: Of,
  options: AttachOptions<Infer<Of>> & ContextOf<Of>,
): AttachedForm {
  demandForm(form);
  const { summary, onSubmit, onInvalid, onShow } = options;
  let { translator } = options;
  // Without a zone, nothing that a datetime-local input can send would pass.
  const timeZone = options.timeZone ?? deviceZone();
  const shown = new ShownErrors();
  /** The check that is running. A newer one aborts it, so a slow result never lands on a newer one. */
  let running: AbortController | undefined;
  /** Controls that someone has finished with, and whose new errors are still to be shown. */
  const asked = new Set<Control>();
  let last: Submission | undefined;
  let isResubmitting = false;

  function show(focus = false): void {
    const { places } = snapshotOf(form, schema);
    const errors = shown.treeAt(places);
    showAt(places, form, errors, translator, { summary, focus });
    onShow?.(errors);
  }

  /** Tells whether it was done at once. */
  function check(isAsked: (error: Pinned) => boolean, then: (result: Result) => void): boolean {
    running?.abort();
    const { signal } = (running = new AbortController());
    const { places, fields } = snapshotOf(form, schema);
    const locale = options.locale ?? (translator as { formatLocale?: string }).formatLocale ?? translator.locale;
    const submitter = (last?.submitter as HTMLButtonElement | null)?.form === form ? last!.submitter : null;
    const sent = fields(submitter, !options.unknownKeys);
    const result = execute(asForm(schema, { locale }), sent, { ...options, timeZone, signal }, true);
    const land = (settled: Result) => {
      if (signal.aborted) return;
      shown.takeOwn(settled.errors ?? { errors: [] }, places, isAsked);
      then(settled);
    };
    if ("ok" in result) land(result);
    else {
      result.then(land, (reason) => {
        if (signal.aborted) return;
        setWaiting(last, false);
        throw reason;
      });
    }
    return "ok" in result;
  }

  function setWaiting(submission: Submission | undefined, isWaiting: boolean): void {
    if (submission) submission.isWaiting = isWaiting;
    setAttribute(form, "aria-busy", last?.isWaiting ? "true" : undefined);
  }

  async function awaitReply(submission: Submission, ask: () => unknown, mayFocus: boolean): Promise<void> {
    try {
      const errors = await awaitErrors(ask());
      if (submission !== last) return;
      shown.takeServers(errors, submission.places);
      show(mayFocus && !submission.isEdited && !isEmpty(errors));
    } finally {
      setWaiting(submission, false);
    }
  }

  function submit(event: SubmitEvent): void {
    const { submitter } = event;
    if (isResubmitting || submitter?.hasAttribute("formnovalidate")) return;
    if (last?.isWaiting && !last.isEdited) {
      // A double click must not order twice.
      event.preventDefault();
      return;
    }
    const { places, formData } = snapshotOf(form, schema);
    const submission: Submission = (last = { places, submitter, isChecked: false, isWaiting: true, isEdited: false });
    setWaiting(submission, true);
    shown.startSubmit();
    let goesOn = false;
    const finish = (result: Result) => {
      submission.isChecked = true;
      show(!result.ok);
      if (!result.ok) awaitReply(submission, () => onInvalid?.(result.errors, formData(submitter)), false);
      else if (onSubmit) awaitReply(submission, () => onSubmit(result.value, formData(submitter)), true);
      else {
        setWaiting(submission, false);
        goesOn = true;
        // A form ignores a new submit until the event of the last is over.
        if (event.defaultPrevented) setTimeout(resubmit, 0, submitter);
      }
    };
    try {
      check(() => true, finish);
    } catch (error) {
      setWaiting(submission, false);
      throw error;
    } finally {
      if (!goesOn) event.preventDefault();
    }
  }

  function resubmit(submitter: HTMLElement | null): void {
    isResubmitting = true;
    try {
      HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    } finally {
      isResubmitting = false;
    }
  }

  function recheck(submission: Submission): void {
    // An edit calls off a submit that is still being checked. Its errors are owed all the same.
    const isOwed = !submission.isChecked;
    if (isOwed) setWaiting(submission, false);
    const isAsked = ({ controls }: Pinned) => isOwed || controls.some((control) => asked.has(control));
    const finish = () => {
      submission.isChecked = true;
      asked.clear();
      show();
    };
    const isDone = (isOwed || asked.size > 0 || shown.hasOwn) && check(isAsked, finish);
    if (!isDone) show();
  }

  function reset(): void {
    running?.abort();
    last = undefined;
    setWaiting(last, false);
    asked.clear();
    shown.clear();
    show();
  }

  const stop = watchForm(form, {
    submit,
    reset,
    edit(control) {
      if (control) shown.noteEdit(control);
      if (last) recheck(Object.assign(last, { isEdited: true }));
      else show();
    },
    toggle() {
      if (last && (last.isEdited || !last.isWaiting)) recheck(last);
    },
    leave(control) {
      if (!last) return;
      asked.add(control);
      recheck(last);
    },
  });

  return {
    setTranslator(next) {
      translator = next;
      show();
    },
    showReply(reply) {
      if (!last) shown.startSubmit();
      shown.takeServers(errorsIn(reply), last?.places ?? snapshotOf(form, schema).places);
      show(!last?.isEdited);
    },
    detach() {
      stop();
      reset();
    },
  };
}
