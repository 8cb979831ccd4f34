export type { DebugInfo, Lines, VariableInfo } from "./code/debug-info.ts";
export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export { NESTING_LIMIT } from "./syntax/reader.ts";
export { KEYWORDS } from "./syntax/tokens.ts";
