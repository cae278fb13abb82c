import type { Locale } from "./locale";

// The type of each `saywhy/locales/<tag>`, which the build makes from `locales/<tag>.ftl`.
declare const locale: Locale;
export default locale;
