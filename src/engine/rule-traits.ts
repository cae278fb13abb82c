import type { Issue } from "../errors/issue";

// What a rule declares about itself, so that nothing has to know it by its name. Every trait is
// optional: a rule with none is a user's own check, which fits any schema and may read all of its value.

export type Role =
  /** A built-in constraint. The original code of its `issue`, with its `params`, says all that it demands. */
  | "check"
  /** A user's function, which makes issues of its own with any params: `custom`, `customAsync`, `fields`. */
  | "custom"
  /** Changes text and never fails. `step` is then a pure function of the text. */
  | "clean"
  /** `clean`, at the ends of the text only. */
  | "trim"
  // These find nothing themselves, and change how their schema runs.
  | "bail"
  | "secret"
  | "wording"
  | "unknown-keys";

/** The kinds of schema that refuse a rule which does not fit them. */
export type ContainerKind = "object" | "record" | "array" | "tuple" | "set" | "map";

/** When a rule runs. docs/schemas.md has the same as a table. */
export type Runs =
  /** Its value has its type all the way down, and no earlier rule has stopped the rest. */
  | "if-usable"
  /** Its value has its own type, whatever its children are; also past `firstErrorOnly`. */
  | "if-typed"
  /** Even after a `bail()`, because it settles the value's type. */
  | "always";

/** What a rule across fields means in a PATCH, where an absent field is unchanged and not empty. */
export type InPatch =
  /** It runs if one of its fields is sent, and all that used to be required. */
  | "if-any-sent"
  /** It is about a value that another field has, so it means the same but for an absent one. */
  | "if-condition-sent"
  /** It runs if its other fields are sent. */
  | "if-others-sent"
  /** Its other fields count as filled in unless they are sent. */
  | "unsent-is-filled"
  /** `partial()` has made it demand less than its code says. */
  | "loosened";

/** What a form has to make of typed text before the rule can judge it. */
export type Reads =
  /** `2030-12-31`. */
  | "day"
  /** `2030-12-31T14:30:00Z`. */
  | "instant"
  /** `14:30` or `14:30:15`. */
  | "time-of-day"
  /** A day or an instant. What another rule of the field reads goes first. */
  | "moment"
  /** A number without a fraction. */
  | "whole-number"
  /** Text that never has spaces or invisible marks round it: an address, a URL, an id. */
  | "token"
  /** A token whose digits are ASCII: a card, account or phone number, a PIN. */
  | "digits";

/** The control that a field with the rule has on a form. */
export type ImpliedControl = "date" | "time" | "checkbox";

export interface RuleTraits {
  /** @internal */
  readonly role?: Role | undefined;
  /** @internal The containers that it fits; none, if it is for scalars. Default: all. */
  readonly fits?: readonly ContainerKind[] | undefined;
  /** @internal Default: `"if-usable"`. */
  readonly runs?: Runs | undefined;
  /** @internal Default: the same as elsewhere. */
  readonly inPatch?: InPatch | undefined;
  /** @internal */
  readonly reads?: Reads | undefined;
  /** @internal */
  readonly control?: ImpliedControl | undefined;
  /** @internal On a list: the field that it reads in each item. */
  readonly itemKey?: string | undefined;
  /** @internal The issues that it can report, where `issue` alone does not tell. */
  readonly issues?: readonly Issue[] | undefined;
}

export const isCleaning = ({ role }: RuleTraits) => role === "clean" || role === "trim";

/** Whether the rule can find something wrong. */
export const isJudging = ({ role }: RuleTraits) => !role || role === "check" || role === "custom";
