export { extend } from "./extend";
export { partial } from "./partial";
export { omit, pick } from "./pick";
