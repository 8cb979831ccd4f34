import type { ClockReport } from "@scrapyard/cpu";
import type {
  Board,
  BoardControl,
  Conventions,
  DebugInfo,
  DeviceView,
  ProgramGuard,
} from "@scrapyard/system";
import type { Call, StrayReturn } from "./call-stack.ts";
import type { MixEntry } from "./instruction-mix.ts";
import type { Journey } from "./journey.ts";
import { readerOf } from "./locations.ts";
import { type MachineView, viewMachine } from "./machine-view.ts";
import { backLine, caller, type Goal, goTo, nextLine, reach, runBack } from "./moves.ts";
import type { SourceMap } from "./source-map.ts";
import { type Action, Stepper } from "./stepper.ts";
import { reportStop, type StopReport } from "./stop-report.ts";
import { CLOCKS_AT_ONCE, Timeline } from "./timeline.ts";
import { readVariables, VARIABLE_CLOCKS, type VariableValue } from "./variables.ts";
import { Watcher, type WatchHit, type Watchpoint } from "./watchpoints.ts";

/**
 * Why a session went no further. `held` means that one of the board's controls holds the clock.
 * `left-program` needs a guard. `arrived` and `stray-return` end only a journey.
 */
export type SessionStop =
  | { readonly reason: "halt" | "fault" | "held" | "breakpoint" | "limit" }
  | { readonly reason: "left-program" | "arrived" | "stray-return" }
  | ({ readonly reason: "watchpoint" } & WatchHit);

/** How to build a {@link DebugSession}. */
export interface SessionOptions {
  /** The system's. Without them no calls are seen. */
  readonly conventions?: Conventions | undefined;
  /** Stops a run before a word that is not the program's. */
  readonly guard?: ProgramGuard | undefined;
  /**
   * Lets a run use the fast engine, after so many clocks: 524,288 for `true`, so that a short run
   * needs no replay. From there on the mix, and the outer calls of a program that makes
   * many, wait for `replayEveryClock`.
   */
  readonly fast?: boolean | { readonly afterClocks: number } | undefined;
}

const CALLS_IN_VIEW = 200;
const CLOCKS_BEFORE_FAST = 1 << 19;

/** All that there is to see at one position of a session, as plain data that a worker can post. */
export interface SessionView extends MachineView {
  /** Clocks so far, those of a faulting instruction included. */
  readonly position: number;
  readonly canGoBack: boolean;
  readonly clockHeld: boolean;
  readonly memory: Uint16Array;
  /** Only where the CPU has a separate data memory. */
  readonly data?: Uint16Array | undefined;
  readonly external: Uint16Array;
  readonly controls: readonly BoardControl[];
  readonly devices: readonly DeviceView[];
  readonly mix: readonly MixEntry[];
  /** False if the fast engine ran some of the way here, which `mix` then leaves out. */
  readonly hasEveryClock?: boolean;
  /** Whether the next instruction is outside the program. */
  readonly hasLeft?: boolean;
  /** What each of the system's register windows shows. */
  readonly windows?: Readonly<Record<string, number>>;
  /** The innermost calls under way. */
  readonly calls?: readonly Call[];
  /** How many there are in all. Undefined where the fast engine passed over calls, until they are replayed. */
  readonly depth?: number | undefined;
  /** The first return that went astray, and how many have. */
  readonly firstStray?: StrayReturn | undefined;
  readonly strays?: number;
}

/** One column of a waveform. */
export interface RecentClock extends ClockReport {
  /** Which cycle it was, from 1. */
  readonly cycle: number;
  /** The address of the instruction that it belonged to. */
  readonly pc: number;
  /** Set if a latch was in doubt, and so any of the `nets` whose value went unused. */
  readonly hasDoubts?: boolean;
}

/** A board under a debugger: it steps both ways, and stops at breakpoints and watchpoints. */
export class DebugSession {
  readonly board: Board;
  /** Addresses before whose instructions {@link run} stops. */
  breakpoints: ReadonlySet<number> = new Set();
  watchpoints: readonly Watchpoint[] = [];
  private readonly timeline: Timeline;
  private readonly conventions: Conventions;
  private readonly guard: ProgramGuard | undefined;

  /** History starts with the board as it is now. From here on, change it only through the session. */
  constructor(board: Board, { conventions = {}, guard, fast = false }: SessionOptions = {}) {
    this.board = board;
    this.conventions = conventions;
    this.guard = guard;
    const stepper = new Stepper(board, conventions, guard);
    const usual = fast ? CLOCKS_BEFORE_FAST : Number.POSITIVE_INFINITY;
    const leapsFrom = typeof fast === "object" ? fast.afterClocks : usual;
    this.timeline = new Timeline(stepper, leapsFrom, () => this.breakpoints);
  }

  /** Clocks so far, those of a faulting instruction included. */
  get position(): number {
    return this.timeline.position;
  }

  /** How many inputs and edits lie ahead, after going back. Going forward replays them. */
  get actionsAhead(): number {
    return this.timeline.history.actionsAhead;
  }

  /** Why there can be no next clock, or undefined if there can. */
  get obstacle(): "halt" | "fault" | "held" | undefined {
    const { board } = this;
    return board.machine.stopped ?? (board.clockHeld() ? "held" : undefined);
  }

  /** The position that {@link replayEveryClock} has reached. */
  get replayedTo(): number {
    return this.timeline.replayedTo;
  }

  /** Whether the guard finds the next instruction outside the program. */
  get hasLeft(): boolean {
    return this.guard !== undefined && this.board.machine.betweenInstructions && this.guard.hasLeft;
  }

  /** Runs one clock, if there can be one. */
  stepClock(): void {
    if (!this.obstacle) this.timeline.clock();
  }

  /** Runs to the next boundary between instructions. An interrupt's clock is a step of its own. */
  stepInstruction(): void {
    do this.stepClock();
    while (!this.board.machine.betweenInstructions && !this.obstacle);
  }

  /** Takes back one clock. */
  backClock(): void {
    this.seek(this.position - 1);
  }

  /** Goes back to the last boundary between instructions. */
  backInstruction(): void {
    this.timeline.settle();
    this.seek(this.timeline.stepper.progress.instructionStart);
  }

  /** Goes to a position that the run has been at, or to the earliest that is remembered. */
  seek(position: number): void {
    this.timeline.seek(position);
  }

  /** Runs at most this many clocks, one by one. It leaves a breakpoint that it starts on. */
  run(clocks: number, goal?: Goal): SessionStop {
    const { timeline } = this;
    const { machine } = this.board;
    const watcher = this.watch();
    for (let done = 0; done < clocks && !this.obstacle; done++) {
      timeline.clock();
      const hit = watcher.check();
      if (hit) return { reason: "watchpoint", ...hit };
      const reason = machine.betweenInstructions && this.reasonToStop(goal);
      if (reason) return { reason };
    }
    return { reason: this.obstacle ?? "limit" };
  }

  /** Runs flat out for a few milliseconds: on the fast engine, if allowed and nothing is watched. */
  sprint(goal?: Goal): SessionStop {
    const { timeline } = this;
    const isFar = (): boolean => !goal || timeline.stepper.calls.state.depth > goal.depth;
    const mayLeap = this.watchpoints.length === 0 && !this.obstacle && isFar();
    const needsCalls = goal !== undefined;
    const shouldStop = (): boolean => !isFar() || this.reasonToStop(goal) !== undefined;
    if (mayLeap && timeline.leap(Number.POSITIVE_INFINITY, { shouldStop, needsCalls })) {
      return { reason: this.reasonToStop(goal) ?? this.obstacle ?? "limit" };
    }
    return this.run(mayLeap ? timeline.clocksBeforeNextLeap : CLOCKS_AT_ONCE, goal);
  }

  /** After {@link sprint}: runs on far enough that looking at the session will replay little. */
  slowDown(): SessionStop {
    return this.run(this.timeline.clocksToSettle);
  }

  /** To the next line of source that runs, into a call if there is one. */
  stepLine(map: SourceMap): Journey<SessionStop> {
    return reach(this, this.timeline, nextLine(this.timeline, map, false));
  }

  /** To the next line of source, through any calls that this one makes. */
  stepOver(map: SourceMap): Journey<SessionStop> {
    return reach(this, this.timeline, nextLine(this.timeline, map, true));
  }

  /** Until the routine that is running has returned. */
  stepOut(): Journey<SessionStop> {
    return reach(this, this.timeline, caller(this.timeline));
  }

  /** Back to where a line of source last started. */
  backLine(map: SourceMap): Journey<SessionStop> {
    return backLine(this.timeline, map);
  }

  /** Back to the last breakpoint or watchpoint, or else to the start. */
  runBack(): Journey<SessionStop> {
    const watch = this.watchpoints.length > 0 ? () => this.watch() : undefined;
    return runBack(this.timeline, this.breakpoints, watch);
  }

  /** As {@link seek}, for a position that may be far away. */
  goTo(position: number): Journey<SessionStop> {
    return goTo(this.timeline, position);
  }

  /**
   * Heads for a count of cycles, behind or ahead, past breakpoints and watchpoints. It runs at most
   * `clocks` in one call, and returns whether it has got as near as it can.
   */
  approachCycle(cycle: number, clocks: number): boolean {
    const { cpu, state } = this.board.machine;
    if (state.cycles > cycle) this.timeline.rewindToCycle(cycle);
    for (let done = 0; state.cycles < cycle && !this.obstacle; done++) {
      if (done >= clocks) return false;
      // Without a control unit, positions do not count cycles.
      if (cpu.hardware && this.timeline.leap(this.position + cycle - state.cycles)) return false;
      this.timeline.clock();
    }
    return true;
  }

  /**
   * Works a control or edits a location, as part of history. The inputs and edits that lay ahead are
   * forgotten. A control that is worked in mid-instruction takes effect when the instruction ends.
   */
  act(action: Action): void {
    this.timeline.act(action);
  }

  /** Looks at the session, which changes nothing in it. */
  view(): SessionView {
    const { board, timeline, position } = this;
    const { machine } = board;
    const { state } = machine;
    const { calls, mix } = timeline.stepper;
    const { windows = [] } = this.conventions;
    const read = (name: string): number =>
      readerOf(machine, { space: "register", name }, windows)();
    timeline.settle();
    return {
      ...viewMachine(machine),
      position,
      canGoBack: position > timeline.history.start,
      clockHeld: board.clockHeld(),
      memory: state.memory.slice(),
      data: state.data?.slice(),
      external: state.external.slice(),
      controls: board.controls().map((control) => this.asWorked(control)),
      devices: board.views(),
      mix: mix.entries(),
      hasEveryClock: timeline.hasEveryClock,
      doubtfulLatches: timeline.stepper.progress.doubtfulLatches.map(({ name }) => name),
      hasLeft: this.hasLeft,
      windows: Object.fromEntries(windows.map(({ name }) => [name, read(name)])),
      calls: calls.innermost(CALLS_IN_VIEW),
      depth: calls.state.unseenUntil === undefined ? calls.state.depth : undefined,
      firstStray: calls.state.firstStray,
      strays: calls.state.strays,
    };
  }

  /** The last instructions, and who wrote what a stray return, a fault or a jump out of the program used. */
  report(): StopReport {
    return reportStop(this.timeline, this.conventions, this.obstacle === "fault" || this.hasLeft);
  }

  /** A compiled program's variables. `info` is a `Build`'s; at most `clocks` are replayed to find them. */
  variables(info: DebugInfo, clocks: number = VARIABLE_CLOCKS): VariableValue[] {
    return readVariables(this.timeline, this.conventions, info, clocks);
  }

  /** Replays at most this many of the clocks that the fast engine ran. Returns whether it has finished. */
  replayEveryClock(clocks: number): boolean {
    return this.timeline.replayEveryClock(clocks);
  }

  /** The clocks that led here, oldest first. They are replayed, so a run pays nothing to keep them. */
  recentClocks(count: number): RecentClock[] {
    const { machine } = this.board;
    const { position, timeline } = this;
    const clocks: RecentClock[] = [];
    if (!machine.cpu.hardware) return clocks;
    timeline.settle();
    const { calls, progress } = timeline.stepper;
    const { state } = calls;
    this.seek(position - count);
    while (this.position < position) {
      const cycle = machine.state.cycles + 1;
      timeline.clock();
      const clock = { ...(machine.lastClock() as ClockReport), cycle, pc: machine.state.startPc };
      clocks.push(progress.doubtfulLatches.length > 0 ? { ...clock, hasDoubts: true } : clock);
    }
    calls.state = state;
    return clocks;
  }

  /** Why a run ends between these two instructions, if it does. */
  private reasonToStop(goal: Goal | undefined) {
    const { machine } = this.board;
    if (this.guard?.hasLeft) return "left-program";
    const isAtBreakpoint = this.breakpoints.size > 0 && this.breakpoints.has(machine.pc);
    if (isAtBreakpoint) return machine.stopped ?? "breakpoint";
    return goal?.isReached() ? (machine.stopped ?? "arrived") : undefined;
  }

  private watch(): Watcher {
    return new Watcher(this.board.machine, this.watchpoints, this.conventions.windows);
  }

  private asWorked(control: BoardControl): BoardControl {
    const waiting = this.timeline.stepper.progress.waitingInputs.findLast(
      (input) => input.control === control.id,
    );
    return waiting && control.kind !== "button" ? { ...control, value: waiting.value } : control;
  }
}
