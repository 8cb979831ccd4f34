export { createScrapAssembler, scrapAssembler } from "./assembler.ts";
export { formatBinaryText } from "./binary-text.ts";
export { findEntry } from "./find-entry.ts";
export type { ScratchRegisters } from "./translation.ts";
