import { UNSEEN } from "../shared/places";

// An error of class-validator names its constraint but not the limits. Those are with the decorator.

/** What a decorator has stored. */
export interface Decorator {
  readonly type: string;
  readonly target: unknown;
  readonly propertyName: string;
  readonly constraintCls?: unknown;
  readonly constraints?: readonly unknown[];
  readonly message?: string | ((facts: Facts) => string);
  readonly each?: boolean;
  readonly context?: unknown;
}

interface Facts {
  readonly value: unknown;
  readonly constraints: readonly unknown[] | undefined;
  readonly property: string;
  readonly targetName: string;
  readonly object: object;
}

interface Constraint {
  readonly name: string;
  readonly instance: { validate(value: unknown, facts: Facts): unknown; defaultMessage?(facts: Facts): string };
}

interface Storage {
  readonly validationMetadatas: ReadonlyMap<unknown, readonly Decorator[]>;
  getTargetValidatorConstraints(of: unknown): readonly Constraint[];
}

/** What `getMetadataStorage()` returns, without importing the library. */
const storage = () => (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;

const constraintOf = (decorator: Decorator) => storage()?.getTargetValidatorConstraints(decorator.constraintCls)[0];

/** The key under which a decorator's failure is listed. */
export const nameOf = (decorator: Decorator): string => constraintOf(decorator)?.name || decorator.type;

/** Gives the decorators of all classes on properties of one name. */
export function decoratorIndex(): (property: string) => readonly Decorator[] {
  const byProperty = new Map<string, Decorator[]>();
  for (const decorators of storage()?.validationMetadatas.values() ?? []) {
    for (const decorator of decorators) {
      const known = byProperty.get(decorator.propertyName);
      if (known) known.push(decorator);
      else byProperty.set(decorator.propertyName, [decorator]);
    }
  }
  return (property) => byProperty.get(property) ?? [];
}

export const isOn = (object: unknown, { target }: Decorator): boolean =>
  typeof target === "function" && object instanceof target;

const factsOf = ({ constraints, propertyName, target }: Decorator, value: unknown): Facts => ({
  value: value === UNSEEN ? undefined : value,
  constraints,
  property: propertyName,
  targetName: `${(target as { name?: string }).name}`,
  object: {},
});

/** Runs a constraint again. Only for built-in ones, which are pure. */
export const refuses = (decorator: Decorator, value: unknown): boolean =>
  !constraintOf(decorator)?.instance.validate(value, factsOf(decorator, value));

/** The message that the decorator would give, with `$value` and `$target` left in. */
export function templateOf(decorator: Decorator, value: unknown): string | undefined {
  const { message, constraints, propertyName } = decorator;
  const facts = factsOf(decorator, value);
  try {
    const text = typeof message === "function" ? message(facts) : message;
    return (text || constraintOf(decorator)?.instance.defaultMessage?.(facts))
      ?.replace(/\$constraint(\d)/g, (token, position) =>
        position > (constraints?.length ?? 0) ? token : [constraints?.[position - 1]].flat().map(String).join(", "),
      )
      .replaceAll("$property", propertyName);
  } catch {
    // A message function may need the object, which the error lacks.
    return;
  }
}

/** Whether the decorator can have given `message`. */
export function couldSay(decorator: Decorator, value: unknown, message: string): boolean {
  const parts = templateOf(decorator, value)?.split(/\$value|\$target/);
  return !!parts && (parts.length > 1 ? parts.every((part) => message.includes(part)) : parts[0] === message);
}
