import type { FssBoard } from "@scrapyard/machines/fss";
import { KNOBS } from "../controls.ts";
import { Sweeps } from "./sweeps.ts";

export const CLOCKS_PER_MILLISECOND = 50_000;

/** Longer than a repaint, during which firmware sees no control. */
const LEAST_HOLD = 40 * CLOCKS_PER_MILLISECOND;
/** From the start of a knob's last step until its repaint is over. */
const KNOB_SETTLING = 65 * CLOCKS_PER_MILLISECOND;

interface Gesture {
  readonly id: string;
  readonly value: number;
}

/**
 * Works the board's controls in the order in which they were worked on the page, but no faster than
 * a hand could. A click may last no time at all, and may come while a flick of a knob is still
 * being turned; firmware would miss the one, and save half of the other.
 */
export class Hand {
  private readonly board: FssBoard;
  private readonly gestures: Gesture[] = [];
  private buttonsSettleAt = 0;
  private knobsSettleAt = 0;
  private readonly knobs = new Map<string, Sweeps>(KNOBS.map(({ id }) => [id, new Sweeps()]));

  constructor(board: FssBoard) {
    this.board = board;
  }

  add(id: string, value: number): void {
    this.gestures.push({ id, value });
  }

  /** Does all that is due. Call it every few emulated milliseconds. */
  work(): void {
    const { board, gestures, knobs } = this;
    const { time } = board.machine;
    while (gestures.length > 0 && time >= this.buttonsSettleAt) {
      const { id, value } = gestures[0];
      const sweeps = knobs.get(id);
      if (sweeps) {
        sweeps.add(value);
        this.knobsSettleAt = time + KNOB_SETTLING;
      } else {
        if (time < this.knobsSettleAt) break;
        board.input(id, value);
        this.buttonsSettleAt = time + LEAST_HOLD;
      }
      gestures.shift();
    }
    for (const [id, sweeps] of knobs) {
      if (board.stepsWaiting(id) === 0) {
        const step = sweeps.takeStep();
        if (step === 0) continue;
        board.input(id, step);
      }
      this.knobsSettleAt = time + KNOB_SETTLING;
    }
  }
}
