import type { Locale } from "./locale";

// The type of `saywhy/locales/all`, which the build makes from `locales/`.
declare const locales: readonly Locale[];
export default locales;
