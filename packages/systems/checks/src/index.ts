export type { Case, MemoryRanges, Outcome } from "./cases/case.ts";
export {
  type CaseFile,
  type LoadedCase,
  type ReadCasesOptions,
  readCases,
} from "./cases/read-cases.ts";
export { type CaseResult, runCase } from "./cases/run-case.ts";
