import type { KindedParam, Param } from "../../errors/param";
import type { Part } from "../draft";
import { numberFor } from "./numbers";

type ValueOf<Kind> = Extract<KindedParam, { kind: Kind }>["value"];

/** The value of a param of this kind, or nothing for any other param. */
export const ofKind = <Kind extends KindedParam["kind"]>(param: Param | undefined, kind: Kind) =>
  (param as KindedParam | null | undefined)?.kind === kind
    ? ((param as KindedParam).value as ValueOf<Kind>)
    : undefined;

/** The number that a param holds, a bigint too. */
export function amountOf(param: Param | undefined): number | bigint | undefined {
  const digits = ofKind(param, "bigint");
  if (digits !== undefined) return BigInt(digits);
  return typeof param === "number" ? param : undefined;
}

/** For a param that is a bigint. */
export const bigints: Part = {
  value: (param, _, draft, voice) =>
    ofKind(param, "bigint") === undefined ? undefined : numberFor(amountOf(param)!, draft, voice),
};
