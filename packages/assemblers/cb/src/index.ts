export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export { NESTING_LIMIT } from "./syntax/reader.ts";
export { KEYWORDS } from "./syntax/tokens.ts";
