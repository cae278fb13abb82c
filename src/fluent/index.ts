export type { Locale, MessageError, Messages } from "./locale";
export {
  createLocalizer,
  type FluentTranslator,
  type Localizer,
  type LocalizerOptions,
  type TranslatorOptions,
} from "./localizer";
