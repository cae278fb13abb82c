export { type FormResolverOptions, formResolver } from "./resolver";
export { type HookForm, rewordErrors, setServerErrors } from "./set-errors";
