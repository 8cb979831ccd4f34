import type { FssBoard } from "@scrapyard/machines/fss";
import { KNOBS, STEPS_PER_TURN } from "../controls.ts";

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
  /** For each knob, the steps given since it last changed direction. */
  private readonly sweeps = new Map<string, number>();

  constructor(board: FssBoard) {
    this.board = board;
  }

  add(id: string, value: number): void {
    this.gestures.push({ id, value });
  }

  /** Does all that is due. Call it every few emulated milliseconds. */
  work(): void {
    const { board, gestures } = this;
    const { time } = board.machine;
    while (gestures.length > 0 && time >= this.buttonsSettleAt) {
      const { id, value } = gestures[0];
      if (KNOBS.some((knob) => knob.id === id)) {
        this.turn(id, value);
      } else {
        if (time < this.knobsSettleAt) break;
        board.input(id, value);
        this.buttonsSettleAt = time + LEAST_HOLD;
      }
      gestures.shift();
    }
    if (KNOBS.some(({ id }) => board.stepsWaiting(id) > 0)) {
      this.knobsSettleAt = time + KNOB_SETTLING;
    }
  }

  /** At most a revolution waits in one direction, or a spun wheel would keep a knob turning for long. */
  private turn(id: string, steps: number): void {
    const { board, sweeps } = this;
    const direction = Math.sign(steps);
    const sweep = Math.max(0, (sweeps.get(id) ?? 0) * direction);
    const room = STEPS_PER_TURN - Math.min(sweep, board.stepsWaiting(id));
    const taken = Math.min(Math.abs(steps), room);
    sweeps.set(id, direction * (sweep + taken));
    board.input(id, direction * taken);
    this.knobsSettleAt = board.machine.time + KNOB_SETTLING;
  }
}
