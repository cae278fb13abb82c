export { type DiagnoseOptions, type Diagnostic, diagnose } from "./diagnose";
export { type FormatDiagnosticsOptions, formatDiagnostics } from "./format";
export type { Position } from "./frame/lines";
