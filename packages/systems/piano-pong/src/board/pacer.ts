import type { PianoPongBoard } from "./board.ts";
import { CYCLES_PER_MS, VIDEO_TIMING } from "./clock.ts";
import type { Side } from "./sides.ts";

const FRAME_MS = VIDEO_TIMING.frameCycles / CYCLES_PER_MS;
/** The most that one call makes up for. A slower host slows the game, and owes nothing after. */
const LONGEST_STEP_MS = 150;
/** A key is never held back longer than this, however long the host stood still. */
const LONGEST_WAIT_MS = 1000;
/** About two seconds of calls. */
const ANCHORS_KEPT = 128;

/** A moment on both clocks. */
interface Anchor {
  readonly wall: number;
  readonly board: number;
}

interface WaitingBytes {
  readonly bytes: readonly number[];
  readonly pressedAt: number;
  readonly side: Side | undefined;
}

/** Runs a board by a wall clock, and turns that clock's timestamps into the board's. */
export class Pacer {
  /** Emulated time for each unit of wall time: 1 is real time, less is slow motion, 0 holds. */
  rate = 1;
  readonly board: PianoPongBoard;
  private anchors: Anchor[] = [];
  private readonly waiting: WaitingBytes[] = [];

  constructor(board: PianoPongBoard) {
    this.board = board;
  }

  /** Catches up with `now`, in milliseconds. A breakpoint sets {@link rate} to 0. */
  advance(now: number): void {
    const { board, rate } = this;
    const last = this.anchors.at(-1) ?? { wall: now, board: board.milliseconds };
    const elapsed = Math.min(Math.max(now - last.wall, 0), LONGEST_STEP_MS);
    // In real time the board runs to the end of the frame, so it is a little ahead of its goal.
    const lead = rate >= 1 ? FRAME_MS : 0;
    const goal = Math.max(last.board, board.milliseconds - lead) + elapsed * rate;
    if (this.anchors.push({ wall: now, board: goal }) > ANCHORS_KEPT) this.anchors.shift();
    while (this.rate > 0 && goal - board.milliseconds >= 1 / CYCLES_PER_MS) {
      // Sent as blanking begins, a key has crossed the wire before the first line is drawn.
      this.sendWaiting(Math.min(goal + lead, board.milliseconds + FRAME_MS));
      const stop = rate >= 1 ? board.runFrame() : board.runUntil(goal);
      if (stop === "breakpoint") this.rate = 0;
    }
  }

  /** Forgets the wall clock, so that the time until the next call is not made up for. */
  pause(): void {
    this.sendWaiting(Number.POSITIVE_INFINITY);
    this.anchors = [];
  }

  /** Sends bytes to the board, to be judged as of `timeStamp` on the wall clock. */
  sendMidi(bytes: readonly number[], timeStamp: number, side?: Side): void {
    const { board, rate } = this;
    const anchor = this.anchors.findLast(({ wall }) => wall <= timeStamp) ?? this.anchors[0];
    if (anchor && rate > 0) {
      const sinceAnchor = Math.min(timeStamp - anchor.wall, LONGEST_WAIT_MS);
      this.waiting.push({ bytes, side, pressedAt: anchor.board + sinceAnchor * rate });
    } else {
      this.sendWaiting(Number.POSITIVE_INFINITY);
      board.sendMidi(bytes, { side });
    }
  }

  private sendWaiting(before: number): void {
    const firstLater = this.waiting.findIndex(({ pressedAt }) => pressedAt > before);
    const due = this.waiting.splice(0, firstLater < 0 ? this.waiting.length : firstLater);
    for (const { bytes, ...origin } of due) this.board.sendMidi(bytes, origin);
  }
}
