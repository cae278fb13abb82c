// A yes and a no, as forms send them.

export const YES: readonly unknown[] = [true, 1, "1", "true", "yes", "on"];
export const NO: readonly unknown[] = [false, 0, "0", "false", "no", "off"];
