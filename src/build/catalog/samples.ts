import { getOwn } from "../../errors/own";
import type { Params } from "../../errors/param";
import { areKinds } from "../../wording/parts/file-kinds";
import { plainStandIns } from "../../wording/parts/plain-speech";
import { standInsFor } from "../../wording/parts/stand-ins";
import { variantFor } from "../../wording/parts/variants";
import { GENERATED_SAMPLES } from "./samples.generated";

/** An issue that something really gives, without its code. */
export interface Sample {
  readonly params: Params;
  readonly hints?: Params | undefined;
  /** It is read beside a file, not a form. */
  readonly medium?: "file" | undefined;
  /** What the localizer works out from the params and hints, and gives to the message as well. */
  readonly derived?: Params | undefined;
  /** The attribute that the localizer prefers for it, whatever the order. */
  readonly preferred?: string | undefined;
}

/** A message sees params, hints and what is derived from them alike. */
export const valuesOf = ({ params, hints, derived }: Sample): Params => ({ ...derived, ...hints, ...params });

function withDerived(code: string, sample: Sample): Sample[] {
  const values = valuesOf(sample);
  if (code === "file-type" && areKinds(values.types)) return [{ ...sample, preferred: "with-kinds" }];
  // The earlier row has a name where the app names its rows.
  if (code === "unique-row") return [sample, { ...sample, hints: { row: "‹row›" } }];
  const standIns = plainStandIns(code, values, sample.medium) ?? standInsFor(code, values);
  const [, changed, preferred] = standIns.find(([id]) => id === code) ?? [];
  const measure = ["currency", "unit"].find((name) => sample.hints?.[name]);
  return [{ ...sample, derived: { ...changed, ...(measure && { measure }) }, preferred }];
}

/** Samples for every built-in code, between them in every shape that the code comes in. */
export const SAMPLES: Readonly<Record<string, readonly Sample[]>> = Object.fromEntries(
  Object.entries(GENERATED_SAMPLES).map(([code, all]) => [
    code,
    all.flatMap((each) => withDerived(code, each as Sample)),
  ]),
);

/** The samples of a built-in code, and nothing for any other id. */
export const samplesOf = (id: string) => getOwn(SAMPLES, id);

/** Anything that a form can get wrong, a file can too. */
export const inFile = (sample: Sample): Sample => ({ ...sample, medium: "file" });

/** The attribute, of these, that words a sample. Without one, the message's value does. */
export const attributeFor = (attributes: readonly string[], sample: Sample) =>
  attributes.find((name) => name === sample.preferred) ?? variantFor(attributes, valuesOf(sample), sample.medium);

/** The params that hold a limit, which a reader cannot do without. */
export const isLimit = (name: string) => /^(min|max|length|count|step|limit)$/.test(name);
