export { cr16Assembler } from "./assembler.ts";
export { type DatOptions, formatDat } from "./dat.ts";
