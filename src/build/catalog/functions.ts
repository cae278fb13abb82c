/** Those that every message can call. */
export const OUR_FUNCTIONS = ["QUOTE", "AND", "OR", "NUMBER", "DATETIME"];

/** Only the app can run its functions, so in a command each shows its own name. */
export const standInFunctions = (names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, () => `‹${name}›`]));
