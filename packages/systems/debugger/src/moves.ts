import type { Journey } from "./journey.ts";
import { searchBack } from "./search-back.ts";
import type { DebugSession, SessionStop } from "./session.ts";
import type { SourceMap } from "./source-map.ts";
import type { Timeline } from "./timeline.ts";
import type { Watcher } from "./watchpoints.ts";

/** Where a step ends, unless something stops it sooner. */
export interface Goal {
  /** Asked between instructions. */
  isReached(): boolean;
  /** It cannot be reached while more calls than this are under way. */
  readonly depth: number;
}

const ARRIVED: SessionStop = { reason: "arrived" };

/** The next line to start; with `over`, that of this routine or of a caller. */
export function nextLine({ stepper }: Timeline, map: SourceMap, over: boolean): Goal {
  const { machine, calls } = stepper;
  const { depth } = calls.state;
  const line = map.lineAt(machine.pc);
  const start = line === undefined ? undefined : map.wordsOf(line)?.address;
  return {
    depth: over ? depth : Number.POSITIVE_INFINITY,
    isReached() {
      if (over && (calls.state.depth > depth || calls.isCalling)) return false;
      const reached = map.lineAt(machine.pc);
      const isAnotherRound = machine.pc === start || calls.state.depth !== depth;
      return reached !== undefined && (reached !== line || isAnotherRound);
    },
  };
}

/** The return of the routine that is running. */
export function caller({ stepper: { calls } }: Timeline): Goal {
  const depth = calls.state.depth - 1;
  return { depth, isReached: () => calls.state.depth <= depth };
}

/** Runs flat out to a goal. A return that goes astray ends it too. */
export function* reach(
  session: DebugSession,
  { stepper }: Timeline,
  goal: Goal,
): Journey<SessionStop> {
  const { strays } = stepper.calls.state;
  // There is no stepping out where nothing has been called.
  if (goal.depth < 0) return ARRIVED;
  const hasStrayed = (): boolean => stepper.calls.state.strays > strays;
  const either = { depth: goal.depth, isReached: () => hasStrayed() || goal.isReached() };
  for (;;) {
    const stop = session.sprint(either);
    if (stop.reason === "arrived" && hasStrayed()) return { reason: "stray-return" };
    if (stop.reason !== "limit") return stop;
    yield;
  }
}

/** Goes back to the last place at which a run would have stopped, or else to the start. */
export function* runBack(
  timeline: Timeline,
  breakpoints: ReadonlySet<number>,
  watch: (() => Watcher) | undefined,
): Journey<SessionStop> {
  const { machine } = timeline.stepper;
  const atBreakpoint = (): SessionStop | undefined =>
    machine.betweenInstructions && breakpoints.has(machine.pc)
      ? { reason: "breakpoint" }
      : undefined;
  const begin = () => {
    const watcher = watch?.();
    return (): SessionStop | undefined => {
      const hit = watcher?.check();
      return hit ? { reason: "watchpoint", ...hit } : atBreakpoint();
    };
  };
  const upTo = watch || breakpoints.size > 0 ? timeline.position - 1 : 0;
  const last = yield* searchBack(timeline, { begin, after: 0, upTo, isAtBreakpoints: !watch });
  yield* timeline.travel(last?.position ?? 0);
  return last?.found ?? atBreakpoint() ?? ARRIVED;
}

/** Goes back to where a line last started. */
export function* backLine(timeline: Timeline, map: SourceMap): Journey<SessionStop> {
  const { machine } = timeline.stepper;
  const starts = new Set(map.lines.map(({ address }) => address));
  const begin = () => () => (machine.betweenInstructions && starts.has(machine.pc)) || undefined;
  const last = yield* searchBack(timeline, { begin, after: 0, upTo: timeline.position - 1 });
  return yield* goTo(timeline, last?.position ?? 0);
}

export function* goTo(timeline: Timeline, position: number): Journey<SessionStop> {
  yield* timeline.travel(position);
  return ARRIVED;
}
