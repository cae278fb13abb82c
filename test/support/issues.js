import * as s from "saywhy";

/** A tree's codes by field name. */
export const codesIn = (tree) => s.flatten(tree, ({ code }) => code);

/** A result's codes by field name; `{}` if it is valid. */
export const codesOf = (result) => (result.ok ? {} : codesIn(result.errors));

export const codes = (schema, input, options) => codesOf(s.validate(schema, input, options));

/** A rule that always fails with this code. */
export const failing = (code, options) => s.custom(() => s.issue(code), options);

/** Every error with its path, in order, as text that can be compared whatever the keys are. */
export const listed = (tree) => JSON.stringify(s.entries(tree));

/** A result with its text, so that the order of keys counts too. */
export const comparable = (result) => [
  result,
  JSON.stringify(result, (_, value) => (typeof value === "bigint" ? `${value}n` : value)),
];
