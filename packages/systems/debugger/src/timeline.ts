import { type Checkpoint, CLOCKS_BETWEEN_CHECKPOINTS, History } from "./history.ts";
import { complete, type Journey } from "./journey.ts";
import { type Action, type LeapOptions, type Moment, NEVER, type Stepper } from "./stepper.ts";

/** Few enough that whoever runs them can watch the time, even on a slow machine. */
export const CLOCKS_AT_ONCE = 4096;
/** After the fast engine, this many clocks of the cycle engine come before anything is shown. */
const SETTLING = 1 << 12;
/** More than that, so that the steps back which follow replay the very same clocks. */
const RUN_UP = 2 * SETTLING;
const LONGEST_LEAP = 1 << 20;
/** More clocks than any instruction takes, by which a leap might overshoot. */
const OVERSHOOT = 1024;

/**
 * A run that can be wound back and forth. Long stretches may be leapt on the fast engine; the clocks
 * just before a position that is looked at are then replayed on the cycle engine.
 */
export class Timeline {
  readonly stepper: Stepper;
  readonly history: History<Moment, Action>;
  private readonly breakpoints: () => ReadonlySet<number>;
  /** The position before which nothing is leapt. */
  private readonly leapsFrom: number;
  private replayed: Checkpoint<Moment> | undefined = undefined;

  /** `breakpoints` gives the addresses at which a leap can be stopped. */
  constructor(stepper: Stepper, leapsFrom: number, breakpoints: () => ReadonlySet<number>) {
    this.breakpoints = breakpoints;
    this.stepper = stepper;
    this.leapsFrom = leapsFrom;
    this.history = new History(() => stepper.capture());
  }

  get position(): number {
    return this.stepper.progress.position;
  }

  /** Whether no clock up to here has been leapt. */
  get hasEveryClock(): boolean {
    return this.stepper.progress.leaptAt === NEVER;
  }

  /** How far {@link replayEveryClock} has come. */
  get replayedTo(): number {
    return this.replayed?.position ?? 0;
  }

  /** Runs one clock of a CPU that has not stopped, and replays what was recorded after it. */
  clock(): void {
    this.stepper.clock();
    const { position } = this;
    if ((position & (CLOCKS_BETWEEN_CHECKPOINTS - 1)) === 0) this.history.checkpoint(position);
    this.replayActions();
  }

  /** Runs on the fast engine towards a position, short of it and of any action. Returns whether it did. */
  leap(towards: number, options: LeapOptions = {}): boolean {
    const { position, history, stepper } = this;
    const { machine } = stepper;
    const action = history.nextActionAt < 0 ? towards : history.nextActionAt;
    const end = Math.min(towards - RUN_UP, action - OVERSHOOT, position + LONGEST_LEAP);
    const shortest = this.hasEveryClock ? 2 * RUN_UP : OVERSHOOT;
    if (position < this.leapsFrom || end - position < shortest) return false;
    if (!machine.betweenInstructions || machine.stopped) return false;
    if (machine.cpu.interruptPending?.(machine.state)) return false;
    stepper.leap(end, this.breakpoints(), options);
    if (this.position === position) return false;
    history.checkpoint(this.position);
    return true;
  }

  /** How many clocks to run where a leap was refused, before trying again. */
  get clocksBeforeNextLeap(): number {
    const isReady = this.position >= this.leapsFrom;
    return isReady && !this.stepper.machine.betweenInstructions ? 1 : CLOCKS_AT_ONCE;
  }

  /** Applies an action and records it, in place of all that was recorded further on. */
  act(action: Action): void {
    this.history.record(this.position, action);
    this.stepper.apply(action);
    this.replayed = undefined;
  }

  /** Goes to a position that the run has been at, as it was when the run left it. */
  *travel(to: number): Journey<void> {
    this.rewind(({ position, leaptAt }) => position <= to && to - leaptAt >= SETTLING);
    while (this.position < to) {
      if (!this.leap(to)) {
        const end = Math.min(to, this.position + this.clocksBeforeNextLeap);
        while (this.position < end) this.clock();
      }
      yield;
    }
  }

  /** Does all of {@link travel} at once. */
  seek(position: number): void {
    complete(this.travel(position));
  }

  /** How many clocks from here on would make {@link settle} needless. */
  get clocksToSettle(): number {
    return Math.max(0, this.stepper.progress.leaptAt + RUN_UP - this.position);
  }

  /** Makes the latches, the wires and the last instruction known again after a leap. */
  settle(): void {
    const { position, stepper } = this;
    if (position - stepper.progress.leaptAt >= SETTLING) return;
    const { state } = stepper.calls;
    this.seek(position);
    // The replay may see fewer calls than the run did, and a step under way counts on their depth.
    if (position - (state.unseenUntil ?? NEVER) >= SETTLING) stepper.calls.state = state;
  }

  /** Goes to the last checkpoint at or before a count of cycles. */
  rewindToCycle(cycle: number): void {
    this.restore(this.history.rewind(({ state }) => state.machine.state.cycles <= cycle));
  }

  /** Lets `look` go anywhere in the past, and then comes back. */
  lookBack<Result>(look: () => Result): Result {
    const present = this.history.capturePresent(this.position);
    const result = look();
    this.restore(present);
    return result;
  }

  /**
   * Replays at most `clocks` more of those that were leapt. Returns whether it has finished, at which
   * {@link hasEveryClock} holds, unless history no longer reaches back to the first leap.
   */
  replayEveryClock(clocks: number): boolean {
    const { history, position: goal, replayed } = this;
    if (this.hasEveryClock) return true;
    const present = history.capturePresent(goal);
    this.rewind(({ position, leaptAt }) => position <= goal && leaptAt === NEVER);
    if (!this.hasEveryClock) {
      this.restore(present);
      return true;
    }
    if (replayed && replayed.position > this.position && replayed.position <= goal) {
      this.restore(replayed);
    }
    const end = Math.min(goal, this.position + clocks, history.nextCheckpoint(this.position));
    while (this.position < end) {
      this.stepper.clock();
      this.replayActions();
    }
    this.replayed = history.capturePresent(end);
    history.correct(this.replayed);
    if (end < goal) this.restore(present);
    return end === goal;
  }

  private rewind(isEarlyEnough: (progress: Moment["progress"]) => boolean): void {
    this.restore(this.history.rewind(({ state }) => isEarlyEnough(state.progress)));
  }

  private replayActions(): void {
    const { history } = this;
    while (history.nextActionAt === this.position) this.stepper.apply(history.takeAction());
  }

  private restore({ applied, state }: Checkpoint<Moment>): void {
    this.history.moveTo(applied);
    this.stepper.restore(state);
    this.replayActions();
  }
}
