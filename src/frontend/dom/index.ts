export { attachForm } from "./attach";
export type { AttachedForm, AttachOptions } from "./options";
export { type ShowOptions, showErrors } from "./show";
