export { type Board, type BoardControl, type DeviceView, latchBoard } from "./board.ts";
export type { Case, MemoryRanges, Outcome } from "./cases/case.ts";
export {
  type CaseFile,
  type LoadedCase,
  type ReadCasesOptions,
  readCases,
} from "./cases/read-cases.ts";
export { type CaseResult, runCase } from "./cases/run-case.ts";
export { ISA_IDS, loadCatalogue, loadSystem } from "./catalogue.ts";
export type { Compiler, Example, Kernel, System } from "./system.ts";
