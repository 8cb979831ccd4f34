import type { Loadable } from "@scrapyard/cpu";
import type { DeviceView } from "@scrapyard/machines";
import { FssBoard } from "@scrapyard/machines/fss";
import { CLOCKS_PER_MILLISECOND, Hand } from "./hand.ts";

/** What the page shows. */
export interface Frame {
  /** All but the log of the I2C traffic. */
  readonly devices: readonly DeviceView[];
  readonly state: "running" | "slow" | "halted";
}

const TICK_MILLISECONDS = 10;
/** How far the board runs between two looks at the controls. */
const SLICE = 2 * CLOCKS_PER_MILLISECOND;
/** Lateness that is made up for. Beyond that the board just runs slow. */
const MOST_ARREARS_MILLISECONDS = 100;
/** So many late ticks in a row are more than a hiccup. */
const SLOW_TICKS = 10;

/** Runs an FSS board by the wall clock, and tells of each change in what it shows. */
export class Emulator {
  private board = new FssBoard();
  private hand = new Hand(this.board);
  private onFrame: ((frame: Frame) => void) | undefined;
  private lastFrame = "";
  private timer: ReturnType<typeof setInterval> | undefined;
  private lastTick = 0;
  private lateTicks = 0;

  watch(onFrame: (frame: Frame) => void): void {
    this.onFrame = onFrame;
  }

  /** Switches a new board on. Throws a RangeError, and keeps the old one, if the firmware is too long. */
  powerOn(firmware: Loadable): void {
    const board = new FssBoard();
    board.machine.load(firmware);
    this.board = board;
    this.hand = new Hand(board);
  }

  input(id: string, value: number): void {
    this.hand.add(id, value);
  }

  setRunning(isRunning: boolean): void {
    clearInterval(this.timer);
    this.lastTick = performance.now();
    if (isRunning) this.timer = setInterval(() => this.tick(), TICK_MILLISECONDS);
  }

  private tick(): void {
    const { machine } = this.board;
    const now = performance.now();
    const elapsed = now - this.lastTick;
    this.lastTick = now;
    this.lateTicks = elapsed > MOST_ARREARS_MILLISECONDS ? this.lateTicks + 1 : 0;
    const milliseconds = Math.min(elapsed, MOST_ARREARS_MILLISECONDS);
    const end = machine.time + Math.round(milliseconds * CLOCKS_PER_MILLISECOND);
    while (machine.time < end) {
      this.hand.work();
      const cycles = Math.min(SLICE, end - machine.time);
      if (machine.run({ cycles }) !== "limit") machine.wait(cycles);
    }
    this.publish();
  }

  private publish(): void {
    const { board } = this;
    const pace = this.lateTicks >= SLOW_TICKS ? "slow" : "running";
    const frame: Frame = {
      devices: board.views().filter(({ kind }) => kind !== "console"),
      state: board.machine.stopped ? "halted" : pace,
    };
    const text = JSON.stringify(frame);
    if (text !== this.lastFrame) this.onFrame?.(frame);
    this.lastFrame = text;
  }
}
