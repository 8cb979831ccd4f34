import type { Journey } from "./journey.ts";
import type { DebugSession, SessionStop } from "./session.ts";
import { CLOCKS_AT_ONCE } from "./timeline.ts";

/** How long one turn may keep the thread, in milliseconds. */
const TURN = 8;
/** Seconds of lateness that a paced run makes up for. Beyond that it just runs slow. */
const MOST_ARREARS = 0.1;

/**
 * Runs a session by the wall clock, in short turns, so that its thread stays free to answer. The
 * host calls {@link turn} again and again; it needs no timer of its own.
 */
export class Runner {
  readonly session: DebugSession;
  /** Clocks a second; Infinity is flat out. */
  speed: number = Number.POSITIVE_INFINITY;
  /** What ended the last run, until the next {@link start} or {@link pause}. */
  stop: SessionStop | undefined = undefined;
  private readonly now: () => number;
  private goal: "run" | Journey<SessionStop | undefined> | undefined = undefined;
  private lastTurn = 0;
  private clocksDue = 0;

  /** `now` gives the time in milliseconds. */
  constructor(session: DebugSession, now: () => number = () => performance.now()) {
    this.session = session;
    this.now = now;
  }

  get running(): boolean {
    return this.goal !== undefined;
  }

  /**
   * Runs at {@link speed}, or else goes flat out to a count of cycles, behind or ahead. A run leaves
   * a breakpoint that it starts on, but not one on the very first instruction until it has stopped there.
   */
  start(cycle?: number): void {
    const { position, breakpoints, board } = this.session;
    const isUnmet = position === 0 && this.stop?.reason !== "breakpoint";
    if (cycle !== undefined) {
      this.follow(this.approach(cycle));
    } else if (isUnmet && breakpoints.has(board.machine.pc)) {
      this.end({ reason: "breakpoint" });
    } else {
      this.goal = "run";
      this.stop = undefined;
      this.lastTurn = this.now();
      this.clocksDue = 1;
    }
  }

  /** Makes one of the session's journeys, flat out. */
  follow(journey: Journey<SessionStop | undefined>): void {
    this.goal = journey;
    this.stop = undefined;
  }

  /** Call it before looking at a run that may be on the fast engine, which makes the look cheap. */
  slowDown(): void {
    if (this.goal !== "run" || Number.isFinite(this.speed)) return;
    const stop = this.session.slowDown();
    if (stop.reason !== "limit" && stop.reason !== "held") this.end(stop);
  }

  pause(): void {
    this.end(undefined);
  }

  /** Runs on if a run ended in a halt or a fault, and an input has since restarted the CPU. */
  resumeIfRestarted(): void {
    const reason = this.stop?.reason;
    const endedByItself = reason === "halt" || reason === "fault" || reason === "left-program";
    if (endedByItself && !this.session.obstacle && !this.session.hasLeft) this.start();
  }

  /** Does what is due. Returns the milliseconds until more is; Infinity if that takes a command. */
  turn(): number {
    const { goal } = this;
    const end = this.now() + TURN;
    if (goal === "run") return this.runUntil(end);
    while (goal && this.running && this.now() < end) {
      const step = goal.next();
      if (step.done) this.end(step.value);
    }
    return this.running ? 0 : Number.POSITIVE_INFINITY;
  }

  private *approach(cycle: number): Journey<undefined> {
    while (!this.session.approachCycle(cycle, CLOCKS_AT_ONCE)) yield;
    return undefined;
  }

  private end(stop: SessionStop | undefined): void {
    this.goal = undefined;
    this.stop = stop;
  }

  private runUntil(end: number): number {
    this.accrue();
    while (this.clocksDue >= 1) {
      const clocks = Math.min(Math.floor(this.clocksDue), CLOCKS_AT_ONCE);
      const stop = Number.isFinite(this.speed) ? this.session.run(clocks) : this.session.sprint();
      this.clocksDue -= clocks;
      if (stop.reason === "held") return Number.POSITIVE_INFINITY;
      if (stop.reason !== "limit") {
        this.end(stop);
        return Number.POSITIVE_INFINITY;
      }
      if (this.now() >= end) return 0;
    }
    return (1000 * (1 - this.clocksDue)) / this.speed;
  }

  private accrue(): void {
    const { speed } = this;
    const now = this.now();
    const earned = Number.isFinite(speed) ? (speed * (now - this.lastTurn)) / 1000 : speed;
    this.clocksDue = Math.min(this.clocksDue + earned, 1 + speed * MOST_ARREARS);
    this.lastTurn = now;
  }
}
