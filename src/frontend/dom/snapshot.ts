import { hasRole } from "../../engine/define";
import type { AnySchema } from "../../engine/types";
import type { Path } from "../../errors/path";
import { namesOf } from "../../input/forms/fields";
import { alternativesOf } from "../../schema/inspect";
import { layersOf } from "../../schema/places";
import { controlsOf, isVisibleInput, numberingRows, pathOfName, schemasAt } from "./controls";
import { type Places, placesIn } from "./places";

/** A form at one moment, with its rows numbered without gaps. */
export interface Snapshot {
  readonly places: Places;
  /** What the form would send. */
  formData(submitter?: HTMLElement | null): FormData;
  /** The same, to be validated. `skipsPlumbing` leaves out hidden fields and buttons that the schema would refuse. */
  fields(submitter: HTMLElement | null, skipsPlumbing: boolean): [string, unknown][];
}

/** Stands for text that the browser could not read, and keeps to itself. Sent as blank, it would be lost in silence. */
const UNREADABLE = "?";

const INDEX_IN_NAME = /(?<=^|[.["])(0|[1-9]\d*)(?=$|[.[\]"])/g;

/** Whether the schema is made of objects that do not name this field, and do not say what to do with such a one. */
function isUnknownTo(schema: AnySchema, name: string): boolean {
  const { keys } = namesOf(schema);
  const isSilent = ({ kind, rules }: AnySchema) =>
    kind === "object" && !rules.some((rule) => hasRole(rule, "unknown-keys"));
  const isOurs = layersOf([schema]).every(({ kind }) => kind !== "adopted");
  return !keys.has(name) && !keys.has(`${pathOfName(name)[0]}`) && isOurs && alternativesOf([schema]).every(isSilent);
}

export function snapshotOf(form: HTMLFormElement, schema: AnySchema): Snapshot {
  const controls = controlsOf(form);
  const pathOf = numberingRows(controls, schema);
  const renamed = (name: string) => {
    const indexes = pathOf(name).filter((step) => typeof step === "number");
    return name.replace(INDEX_IN_NAME, (written) => `${indexes.shift() ?? written}`);
  };
  const takesNumber = (path: Path) =>
    [path, [...path, 0]].some((each) => schemasAt(schema, each).some(({ kind }) => kind === "number"));

  function typedIn(input: HTMLInputElement | undefined, sent: FormDataEntryValue): unknown {
    if (input?.validity.badInput) return UNREADABLE;
    // Such an input writes `1.250` in every language, which a German reading would take for 1250.
    const isNumber = sent && /^(number|range)$/.test(input?.type ?? "") && takesNumber(pathOf(input!.name));
    return isNumber && /^-?\d{1,3}\.\d{3}$/.test(sent as string) ? Number(sent) : sent;
  }

  return {
    places: placesIn(form, pathOf),
    formData(submitter) {
      const data = new FormData();
      for (const [name, value] of new FormData(form, submitter)) data.append(renamed(name), value);
      return data;
    },
    fields(submitter, skipsPlumbing) {
      const visible = new Set(controls.filter(isVisibleInput).map(({ name }) => name));
      // Nobody who fills in the form can remove a CSRF token.
      const isPlumbing = (name: string) => skipsPlumbing && !visible.has(name) && isUnknownTo(schema, name);
      const entries = [...new FormData(form, submitter)].filter(([name]) => !isPlumbing(name));
      const waiting = controls.filter((control) => control.matches("input:enabled")) as HTMLInputElement[];
      return entries.map(([name, sent]) => {
        const index = waiting.findIndex((input) => input.name === name && input.value === sent);
        return [renamed(name), typedIn(index < 0 ? undefined : waiting.splice(index, 1)[0], sent)];
      });
    },
  };
}
