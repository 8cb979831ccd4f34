export type {
  Allowance,
  Bus,
  Design,
  FieldDesign,
  MemoryDesign,
  RegisterDesign,
  RowDesign,
  RunState,
  SharedMeaning,
  Tier,
  Tuning,
} from "./design.ts";
export { LIMITS } from "./limits.ts";
export { Meanings } from "./meanings.ts";
export { MeaningError, type MeaningProblem, type Part, type Position } from "./problem.ts";
export type { Summary } from "./summary.ts";
