export type { MixEntry } from "./instruction-mix.ts";
export type { Location } from "./locations.ts";
export { type MachineView, viewMachine } from "./machine-view.ts";
export { Runner } from "./runner.ts";
export { DebugSession, type RecentClock, type SessionStop, type SessionView } from "./session.ts";
export { type MappedLine, SourceMap } from "./source-map.ts";
export type { Action } from "./timeline.ts";
export type { WatchHit, Watchpoint } from "./watchpoints.ts";
