import { isMap, isSet } from "../../errors/built-ins";
import { demand } from "../../errors/mistake";
import { distinct } from "../../errors/param";
import type { ErrorTree } from "../../errors/tree";
import { builtIn } from "../shared/built-in";
import { patternIssue } from "../shared/counterparts";
import {
  applyOptions,
  customIssue,
  type Finding,
  foreignIssue,
  type InteropOptions,
  kebab,
  listOf,
  toTree,
} from "../shared/findings";
import { missingIssue, requiredAs } from "../shared/missing";
import { rootSpot, type Spot, spotBelow, UNSEEN } from "../shared/places";
import { unlessQuoting } from "../shared/quoting";
import { asksForType, counterparts, isBuiltIn, isFormatWithoutCounterpart, wrongType } from "./constraints";
import { couldSay, type Decorator, decoratorIndex, isOn, nameOf, refuses, templateOf } from "./metadata";

/** A `ValidationError` of class-validator. */
export interface ClassValidatorError {
  readonly property: string;
  readonly target?: object | undefined;
  readonly value?: unknown;
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly contexts?: Readonly<Record<string, unknown>> | undefined;
  readonly children?: readonly ClassValidatorError[] | undefined;
}

/** One constraint that a property failed. `map` is given these. */
export interface ClassValidatorIssue {
  readonly name: string;
  readonly message: string;
  readonly error: ClassValidatorError;
}

interface Traced extends ClassValidatorIssue {
  /** Unknown if several classes have such a decorator, with different arguments. */
  readonly decorator: Decorator | undefined;
}

type Options = InteropOptions<ClassValidatorIssue>;

const itemsOf = (value: unknown): [string | number, unknown][] | undefined =>
  isMap(value)
    ? Array.from(value, ([key, item]) => [`${key}`, item])
    : Array.isArray(value) || isSet(value)
      ? [...[...value].entries()]
      : undefined;

/** The decorator that gave `message`. Without the error's target, its sentence and the value tell the classes apart. */
function trace(given: ClassValidatorIssue, value: unknown, onProperty: readonly Decorator[]): Decorator | undefined {
  const { name, message, error } = given;
  const checked = (one: Decorator) => (one.each && itemsOf(value)?.map(([, item]) => item)) || [value];
  const clues = [
    (one: Decorator) => isOn(error.target, one),
    (one: Decorator) => couldSay(one, value, message),
    (one: Decorator) => value !== UNSEEN && isBuiltIn(name) && checked(one).some((item) => refuses(one, item)),
    (one: Decorator) => one.target === error.target?.constructor,
  ];
  let suspects = onProperty.filter((one) => nameOf(one) === name);
  for (const clue of clues) {
    const left = suspects.length > 1 ? suspects.filter(clue) : [];
    if (left.length) suspects = left;
  }
  const readings = suspects.map((one) => [one.each, counterparts(name, one.constraints ?? [], value)]);
  return distinct(readings).length === 1 ? suspects[0] : undefined;
}

function ownMessageOf({ name, message, decorator }: Traced, value: unknown): string | undefined {
  if (isBuiltIn(name) && (!decorator?.message || name === "nestedValidation")) return;
  return decorator && templateOf(decorator, value)?.includes("$value") ? undefined : unlessQuoting(message, value);
}

/** The findings of one constraint on one value, which for `each` is an item. */
function findingsAt(given: Traced, { path, value }: Spot): Finding[] {
  const { name, message, error, decorator } = given;
  const code = `class-validator-${kebab(name)}`;
  const own = ownMessageOf(given, value);
  if (!isBuiltIn(name)) {
    return [
      {
        path,
        issue: customIssue(
          own,
          error.contexts?.[name] ?? decorator?.context,
          name === "customValidation" ? "custom" : code,
        ),
      },
    ];
  }
  const found = counterparts(name, decorator && (decorator.constraints ?? []), value);
  if (value == null && !/^(isEmpty|whitelistValidation|unknownValue)$/.test(name)) {
    return [{ path, issue: missingIssue(wrongType(name, value) ?? found[0]) }];
  }
  const misfit = value === UNSEEN ? undefined : wrongType(name, value);
  if (misfit || found.length) return (misfit ? [misfit] : found).map((issue) => ({ path, issue }));
  if (isFormatWithoutCounterpart(name)) return [{ path, issue: foreignIssue(code, own, patternIssue("")) }];
  // With its limits unknown, the library's own sentence says more than any of ours.
  return [{ path, issue: foreignIssue(code, decorator ? own : unlessQuoting(message, value), builtIn("invalid")) }];
}

function constraintFindings(given: Traced, spot: Spot): Finding[] {
  const { name, decorator } = given;
  if (!decorator?.each || !isBuiltIn(name) || name === "nestedValidation") return findingsAt(given, spot);
  if (spot.value == null)
    return [{ path: spot.path, issue: requiredAs(/^is(In|Enum)$/.test(name) ? "choices" : "list") }];
  const wrong = itemsOf(spot.value)?.filter(([, item]) => refuses(decorator, item));
  return wrong?.length
    ? wrong.flatMap(([step, value]) => findingsAt(given, { path: [...spot.path, step], value }))
    : findingsAt(given, spot);
}

/** The library runs every constraint on a value that is missing or of the wrong type. One error says it all. */
function essential(all: readonly (readonly [Traced, Finding])[]): Finding[] {
  const weight = ([{ name }, { issue, isFinal }]: (typeof all)[number]) => {
    if (isFinal) return 1;
    if (issue.code === "required")
      return issue.hints ? (/^(choices|checkbox)$/.test(`${issue.hints.control}`) ? 7 : 6) : 5;
    if (issue.code === "one-of") return 4;
    return issue.code === "type" ? (asksForType(name) && name !== "nestedValidation" ? 3 : 2) : 0;
  };
  const byPlace = new Map<unknown, (typeof all)[number][]>();
  for (const one of all) {
    const place = `${one[1].path.length} ${one[1].path.at(-1)}`;
    if (!byPlace.get(place)?.push(one)) byPlace.set(place, [one]);
  }
  return [...byPlace.values()].flatMap((here) => {
    const heaviest = here.reduce((best, one) => (weight(one) > weight(best) ? one : best));
    return (weight(heaviest) > 1 ? [heaviest] : here).map(([, found]) => found);
  });
}

/**
 * The errors of class-validator as a tree with saywhy's codes, nested objects and lists included.
 * Limits are read from the decorators.
 *
 * @example flatten(fromClassValidator(await validate(dto)), t)
 */
export function fromClassValidator(
  errors: readonly ClassValidatorError[] | null | undefined,
  input?: unknown,
  options: Options = {},
): ErrorTree {
  const problem = "fromClassValidator needs a list of ValidationErrors";
  const decoratorsOn = decoratorIndex();

  function read(error: ClassValidatorError, parent: Spot): Finding[] {
    demand(error?.constraints || error?.children, problem);
    const { property, constraints = {}, children = [] } = error;
    const isIndex = /^(0|[1-9]\d*)$/.test(property);
    // NestJS refuses a body that is no object with an error of its own, named after the part of the request.
    const isOfWhole =
      property === undefined || (!parent.path.length && constraints.isObject?.startsWith("Validation failed ("));
    const place = isOfWhole ? parent : spotBelow(parent, [isIndex ? Number(property) : property]);
    const spot = "value" in error ? { path: place.path, value: error.value } : place;
    // Decorators are applied from the bottom up.
    const own = Object.entries(constraints)
      .reverse()
      .flatMap(([name, message]) => {
        const plain = { name, message, error };
        const given = { ...plain, decorator: trace(plain, spot.value, decoratorsOn(property)) };
        const findings = applyOptions(
          constraintFindings(given, spot),
          plain,
          () => ownMessageOf(given, spot.value),
          options,
        );
        return findings.map((found) => [given, found] as const);
      });
    const kept = essential(own);
    const isMisfit = kept.some(({ path, issue }) => issue.code === "type" && path.length === spot.path.length);
    return isMisfit ? kept : [...kept, ...children.flatMap((child) => read(child, spot))];
  }
  return toTree(listOf(errors, problem).flatMap((error) => read(error, rootSpot(input))));
}
