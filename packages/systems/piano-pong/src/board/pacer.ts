import type { PianoPongBoard } from "./board.ts";
import { CYCLES_PER_MS, VIDEO_TIMING } from "./clock.ts";
import type { Side } from "./sides.ts";

const FRAME_MS = VIDEO_TIMING.frameCycles / CYCLES_PER_MS;
/** The most that one call makes up for. A slower host slows the game, and owes nothing after. */
const LONGEST_STEP_MS = 150;
/** About two seconds of calls. */
const ANCHORS_KEPT = 128;

/** A moment on both clocks. */
interface Anchor {
  readonly wall: number;
  readonly board: number;
}

/** Runs a board by a wall clock, and turns that clock's timestamps into the board's. */
export class Pacer {
  /** Emulated time for each unit of wall time: 1 is real time, less is slow motion, 0 holds. */
  rate = 1;
  readonly board: PianoPongBoard;
  private anchors: Anchor[] = [];

  constructor(board: PianoPongBoard) {
    this.board = board;
  }

  /** Catches up with `now`, in milliseconds. A breakpoint sets {@link rate} to 0. */
  advance(now: number): void {
    const { board, rate } = this;
    const last = this.anchors.at(-1) ?? { wall: now, board: board.milliseconds };
    const elapsed = Math.min(Math.max(now - last.wall, 0), LONGEST_STEP_MS);
    // In real time the board runs a little past its goal, to the start of blanking. A key that is
    // sent there has crossed the wire before the next frame's first line is drawn.
    const lead = rate >= 1 ? FRAME_MS : 0;
    const goal = Math.max(last.board, board.milliseconds - lead) + elapsed * rate;
    if (this.anchors.push({ wall: now, board: goal }) > ANCHORS_KEPT) this.anchors.shift();
    while (this.rate > 0 && goal - board.milliseconds >= 1 / CYCLES_PER_MS) {
      const stop = rate >= 1 ? board.runFrame() : board.runUntil(goal);
      if (stop === "breakpoint") this.rate = 0;
    }
  }

  /** Forgets the wall clock, so that the time until the next call is not made up for. */
  pause(): void {
    this.anchors = [];
  }

  /** Sends bytes to the board, to be judged as of `timeStamp` on the wall clock. */
  sendMidi(bytes: readonly number[], timeStamp: number, side?: Side): void {
    const { board, rate } = this;
    const anchor = this.anchors.findLast(({ wall }) => wall <= timeStamp) ?? this.anchors[0];
    // Wall time past the longest step is lost to the game, so it does not make a press late.
    const pressedAt =
      anchor && anchor.board + Math.min(timeStamp - anchor.wall, LONGEST_STEP_MS) * rate;
    board.sendMidi(bytes, { pressedAt, side });
  }
}
