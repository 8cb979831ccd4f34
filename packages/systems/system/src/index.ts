export {
  type Board,
  type BoardControl,
  type BoardOptions,
  type BoardType,
  type DeviceView,
  latchBoard,
  resetCpu,
} from "./board.ts";
export { boardsOf, DEFAULT_BOARD, findBoard } from "./boards.ts";
export type {
  CallConvention,
  Conventions,
  FaultHelp,
  RegisterWindow,
  StackConvention,
} from "./conventions.ts";
export { defineSystem, type SystemSpec } from "./define-system.ts";
export { type DisassembledProgram, disassembleProgram } from "./files/disassemble-program.ts";
export { openProgram } from "./files/open-program.ts";
export type { OpenedProgram, OpenOptions, Placement, UserFile } from "./files/user-file.ts";
export {
  type Omissions,
  OUTPUT_EXTENSIONS,
  OUTPUT_FORMATS,
  type OutputFormat,
  type WriteProgramOptions,
  type WrittenProgram,
  writeDataImage,
  writeProgram,
} from "./files/write-program.ts";
export { findLabel } from "./labels.ts";
export { howToHalt, sourceLineAt } from "./run/explain.ts";
export type { Loaded } from "./run/footprint.ts";
export { GuardedRun, type GuardedRunOptions } from "./run/guarded-run.ts";
export { ProgramGuard } from "./run/program-guard.ts";
export { formatTraceRecord, type TraceRecord, Tracer } from "./run/tracer.ts";
export { Trail } from "./run/trail.ts";
export { WaveformRecorder } from "./run/waveform.ts";
export type {
  CompiledVariable,
  Compiler,
  DebugInfo,
  Example,
  Kernel,
  Span,
  System,
} from "./system.ts";
