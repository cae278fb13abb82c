import type { Part } from "../draft";
import { bytes } from "../values/bytes";
import { dates } from "../values/dates";
import { durations } from "../values/durations";
import { bigints } from "../values/kinds";
import { lists } from "../values/lists";
import { alternatives } from "./alternatives";
import { deadlines } from "./deadlines";
import { earlierRows } from "./fields/earlier-rows";
import { everydayLabels } from "./fields/everyday-labels";
import { fieldMessages } from "./fields/field-messages";
import { labelForms } from "./fields/label-forms";
import { otherFields } from "./fields/other-fields";
import { ownLabels } from "./fields/own-labels";
import { pathVariables } from "./fields/path-variables";
import { places } from "./fields/places";
import { fileKinds } from "./file-kinds";
import { fullStops } from "./full-stops";
import { measures } from "./measures";
import { optionNames } from "./option-names";
import { plainSpeech } from "./plain-speech";
import { standIns } from "./stand-ins";
import { variants } from "./variants";

/** Every part. A shorter list must keep this order, in which the more particular come first. */
export const ALL_PARTS: readonly Part[] = [
  variants,
  fullStops,
  places,
  fieldMessages,
  plainSpeech,
  deadlines,
  fileKinds,
  standIns,
  measures,
  earlierRows,
  optionNames,
  alternatives,
  lists,
  bigints,
  dates,
  durations,
  bytes,
  otherFields,
  pathVariables,
  labelForms,
  ownLabels,
  everydayLabels,
];

/** The same with every member, given or not. Objects of one shape are quicker to ask. */
export const uniformParts = (): Part[] =>
  ALL_PARTS.map(
    ({ hints, sentence, variant, value, ofPath, label, frame, framesField, proofread }) =>
      ({ hints, sentence, variant, value, ofPath, label, frame, framesField, proofread }) satisfies Record<
        keyof Part,
        unknown
      >,
  );
