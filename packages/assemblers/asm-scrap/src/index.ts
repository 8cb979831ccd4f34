export { createScrapAssembler, scrapAssembler } from "./assembler.ts";
export { formatBinaryText } from "./binary-text.ts";
export type { ScratchRegisters } from "./translation.ts";
