import type { ClockReport } from "@scrapyard/cpu";
import type { Board, BoardControl, DeviceView } from "../board.ts";
import type { MixEntry } from "./instruction-mix.ts";
import { type MachineView, viewMachine } from "./machine-view.ts";
import { type Action, Timeline } from "./timeline.ts";
import { Watcher, type WatchHit, type Watchpoint } from "./watchpoints.ts";

/** Why a session went no further. `held` means that one of the board's controls holds the clock. */
export type SessionStop =
  | { readonly reason: "halt" | "fault" | "held" | "breakpoint" | "limit" }
  | ({ readonly reason: "watchpoint" } & WatchHit);

/** All that there is to see at one position of a session, as plain data that a worker can post. */
export interface SessionView extends MachineView {
  /** Clocks so far, those of a faulting instruction included. */
  readonly position: number;
  readonly canGoBack: boolean;
  readonly clockHeld: boolean;
  readonly memory: Uint16Array;
  readonly external: Uint16Array;
  readonly controls: readonly BoardControl[];
  readonly devices: readonly DeviceView[];
  readonly mix: readonly MixEntry[];
}

/** One column of a waveform. */
export interface RecentClock extends ClockReport {
  /** Which cycle it was, from 1. */
  readonly cycle: number;
  /** The address of the instruction that it belonged to. */
  readonly pc: number;
}

/** A board under a debugger: it steps both ways, and stops at breakpoints and watchpoints. */
export class DebugSession {
  readonly board: Board;
  /** Addresses before whose instructions {@link run} stops. */
  breakpoints: ReadonlySet<number> = new Set();
  watchpoints: readonly Watchpoint[] = [];
  private readonly timeline: Timeline;

  /** History starts with the board as it is now. From here on, change it only through the session. */
  constructor(board: Board) {
    this.board = board;
    this.timeline = new Timeline(board);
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
    this.seek(this.timeline.instructionStart);
  }

  /** Goes to a position that the run has been at, or to the earliest that is remembered. */
  seek(position: number): void {
    this.timeline.seek(position);
  }

  /** Runs at most this many clocks. It leaves a breakpoint that it starts on. */
  run(clocks: number): SessionStop {
    const { timeline, breakpoints } = this;
    const { machine } = this.board;
    const watcher = new Watcher(machine, this.watchpoints);
    const hasBreakpoints = breakpoints.size > 0;
    for (let done = 0; done < clocks && !this.obstacle; done++) {
      timeline.clock();
      const hit = watcher.check();
      if (hit) return { reason: "watchpoint", ...hit };
      if (hasBreakpoints && machine.betweenInstructions && breakpoints.has(machine.pc)) {
        return { reason: machine.stopped ?? "breakpoint" };
      }
    }
    return { reason: this.obstacle ?? "limit" };
  }

  /**
   * Heads for a count of cycles, behind or ahead, past breakpoints and watchpoints. It runs at most
   * `clocks` in one call, and returns whether it has got as near as it can.
   */
  approachCycle(cycle: number, clocks: number): boolean {
    const { state } = this.board.machine;
    if (state.cycles > cycle) this.timeline.rewindToCycle(cycle);
    for (let done = 0; state.cycles < cycle && !this.obstacle; done++) {
      if (done >= clocks) return false;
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
    const { state } = board.machine;
    return {
      ...viewMachine(board.machine),
      position,
      canGoBack: position > timeline.history.start,
      clockHeld: board.clockHeld(),
      memory: state.memory.slice(),
      external: state.external.slice(),
      controls: board.controls().map((control) => this.asWorked(control)),
      devices: board.views(),
      mix: timeline.mix.entries(),
    };
  }

  /** The clocks that led here, oldest first. They are replayed, so a run pays nothing to keep them. */
  recentClocks(count: number): RecentClock[] {
    const { machine } = this.board;
    const { position } = this;
    const clocks: RecentClock[] = [];
    this.seek(position - count);
    while (this.position < position) {
      const cycle = machine.state.cycles + 1;
      this.timeline.clock();
      clocks.push({ ...(machine.lastClock() as ClockReport), cycle, pc: machine.state.startPc });
    }
    return clocks;
  }

  private asWorked(control: BoardControl): BoardControl {
    const waiting = this.timeline.waitingInputs.findLast((input) => input.control === control.id);
    return waiting && control.kind !== "button" ? { ...control, value: waiting.value } : control;
  }
}
