export { type Build, buildSource, type Source } from "./build.ts";
export type { Call, StrayReturn } from "./call-stack.ts";
export type { MixEntry } from "./instruction-mix.ts";
export { complete, type Journey } from "./journey.ts";
export { dataSpaceOf, type Location } from "./locations.ts";
export { type MachineView, viewMachine } from "./machine-view.ts";
export type { Goal } from "./moves.ts";
export { Runner } from "./runner.ts";
export {
  DebugSession,
  type RecentClock,
  type SessionOptions,
  type SessionStop,
  type SessionView,
} from "./session.ts";
export { type MappedLine, SourceMap } from "./source-map.ts";
export { stackIndex } from "./stack.ts";
export type { Action } from "./stepper.ts";
export type { Execution, StopReport, Suspect } from "./stop-report.ts";
export type { VariableValue } from "./variables.ts";
export { recordVcd } from "./vcd.ts";
export type { WatchHit, Watchpoint } from "./watchpoints.ts";
