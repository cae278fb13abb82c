import { type Control, controlsOf, isWidget } from "./controls";

export interface FormEvents {
  submit(event: SubmitEvent): void;
  reset(): void;
  /** A value changed, or without `control`, controls were added, removed or renamed. */
  edit(control?: Control): void;
  /** Something was disabled or enabled. That is no edit, as a page may do it only while it is busy. */
  toggle(): void;
  /** Someone has finished changing a control. */
  leave(control: Control): void;
}

/** An open select or a drag keeps the `mouseup` to itself. */
const ENDS_OF_A_PRESS = ["mouseup", "dragend", "contextmenu", "keydown", "input"];

/**
 * Holds back what a press of the mouse sets off, until its click is over. A message that came at once would move the
 * page from under the pointer, and the click would be lost.
 */
function outsidePresses(page: Document, signal: AbortSignal, then: (control: Control) => void) {
  const held = new Set<Control>();
  let isPressed = false;
  function release(): void {
    isPressed = false;
    if (!held.size) return;
    setTimeout(() => {
      for (const control of held) if (held.delete(control) && !signal.aborted) then(control);
    });
  }
  page.addEventListener("mousedown", () => (isPressed = true), { signal, capture: true });
  for (const type of ENDS_OF_A_PRESS) page.addEventListener(type, release, { signal, capture: true });
  return { tell: (control: Control) => (isPressed ? held.add(control) : then(control)), forget: () => held.clear() };
}

/** Takes over from the browser's own validation, and tells of what happens to a form. Gives the way to stop. */
export function watchForm(form: HTMLFormElement, events: FormEvents): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const { noValidate } = form;
  form.noValidate = true;
  const layout = () => controlsOf(form).flatMap((control) => [control, control.name]);
  let known = layout();
  const leaving = outsidePresses(form.ownerDocument, signal, events.leave);
  const submit = (event: SubmitEvent) => {
    // What a script changed just before it submitted is no edit since.
    known = layout();
    observer.takeRecords();
    leaving.forget();
    events.submit(event);
  };
  form.addEventListener("submit", submit, { signal });
  form.addEventListener("reset", (event) => event.defaultPrevented || events.reset(), { signal });

  // A control may stand outside its form. Capturing hears of an event that does not bubble, as scripts often send.
  const root = form.isConnected ? form.getRootNode() : form;
  const typed = new WeakSet<Control>();
  const onControl = (type: string, listener: (control: Control) => void) =>
    root.addEventListener(type, ({ target }) => (target as Control).form === form && listener(target as Control), {
      signal,
      capture: true,
    });
  onControl("input", (control) => {
    typed.add(control);
    events.edit(control);
  });
  onControl("change", (control) => {
    // A script that sets a value may send only this event.
    if (!typed.delete(control)) events.edit(control);
    leaving.tell(control);
  });

  const observer = new MutationObserver((changes) => {
    const before = known;
    known = layout();
    if (known.length !== before.length || known.some((each, index) => each !== before[index])) events.edit();
    else if (changes.some(({ attributeName }) => attributeName === "disabled")) events.toggle();
    // A hidden input sends no events, but its value is its attribute.
    for (const { target, attributeName, oldValue } of changes) {
      const input = target as HTMLInputElement;
      if (attributeName !== "value" || input.value === (oldValue ?? "") || !isWidget(input)) continue;
      events.edit(input);
      leaving.tell(input);
    }
  });
  observer.observe(form, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    attributeFilter: ["name", "disabled", "value"],
  });

  return () => {
    listening.abort();
    observer.disconnect();
    form.noValidate = noValidate;
  };
}
