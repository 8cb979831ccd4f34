export type { Case, CaseStop, MemoryRanges, Outcome, WrittenCase } from "./cases/case.ts";
export {
  type CaseFile,
  type LoadedCase,
  type ReadCasesOptions,
  readCases,
  readWrittenCases,
} from "./cases/read-cases.ts";
export { type CaseResult, runCase } from "./cases/run-case.ts";
export { gradesAsCsv } from "./grading/csv.ts";
export {
  type Grade,
  type GradedCase,
  type GradeOptions,
  gradeProgram,
  reasonsOf,
  type Submission,
} from "./grading/grade.ts";
export { gradesAsJUnit } from "./grading/junit.ts";
export { type RandomOptions, type RandomProgram, randomProgram } from "./random/random-program.ts";
export { logLines } from "./verify/log-lines.ts";
export {
  type Difference,
  type Verdict,
  type VerifyOptions,
  verifyLog,
} from "./verify/verify-log.ts";
