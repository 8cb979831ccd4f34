import { PHASES_PER_STEP, QuadratureEncoder } from "./encoder.ts";

/** How to build {@link Knobs}. */
export interface KnobsOptions {
  readonly count: number;
  /** How long each phase is held, in cycles of your clock. */
  readonly phaseCycles: number;
}

/** All that {@link Knobs} remember. */
export interface KnobsState {
  readonly positions: readonly number[];
  /** For each knob, the turns that wait, oldest first, in steps. */
  readonly queues: readonly (readonly number[])[];
  /** The knob that is turning, or that turned last. */
  readonly turning: number;
  /** What is left of its step; negative is anticlockwise. */
  readonly phasesLeft: number;
  /** The first cycle at which a contact may move again. */
  readonly heldUntil: number;
}

/**
 * Encoders that are turned in emulated time. A mouse or a key gives its steps all at once, and
 * firmware that polls would miss them, so they wait in a queue and each phase is held for a while.
 * Knobs take turns, a step each: firmware that is busy with one knob's step would otherwise miss
 * another's.
 */
export class Knobs {
  /** As they stood at the last {@link runUntil}. */
  readonly encoders: readonly QuadratureEncoder[];
  private readonly phaseCycles: number;
  private queues: number[][];
  private turning = -1;
  private phasesLeft = 0;
  private heldUntil = 0;

  constructor({ count, phaseCycles }: KnobsOptions) {
    if (!(phaseCycles > 0)) {
      throw new RangeError(`a phase is held for more than 0 cycles, not ${phaseCycles}`);
    }
    this.encoders = Array.from({ length: count }, () => new QuadratureEncoder());
    this.queues = this.encoders.map(() => []);
    this.phaseCycles = phaseCycles;
  }

  /** Queues whole cycles of a knob's contacts, at the cycle `now`. Negative is anticlockwise. */
  turn(knob: number, steps: number, now: number): void {
    if (!this.queues[knob]) throw new RangeError(`there is no knob ${knob}`);
    if (!Number.isInteger(steps)) {
      throw new RangeError(`a knob turns by a whole number of steps, not ${steps}`);
    }
    this.pause(0, now);
    if (steps !== 0) this.queues[knob].push(steps);
  }

  /** Keeps every contact as it is for so many cycles from the cycle `now`. No step is dropped. */
  pause(cycles: number, now: number): void {
    if (!Number.isFinite(now)) throw new RangeError(`the time is a number of cycles, not ${now}`);
    this.runUntil(now);
    this.heldUntil = Math.max(this.heldUntil, now + cycles);
  }

  /** How many of a knob's steps, either way, had not begun at the last {@link runUntil}. */
  waiting(knob: number): number {
    return this.queues[knob].reduce((sum, steps) => sum + Math.abs(steps), 0);
  }

  /** Moves the contacts to where they are at a cycle. Call it before you read them. */
  runUntil(now: number): void {
    while (this.heldUntil <= now && (this.phasesLeft !== 0 || this.beginStep())) {
      const direction = Math.sign(this.phasesLeft);
      this.encoders[this.turning].position += direction;
      this.phasesLeft -= direction;
      this.heldUntil += this.phaseCycles;
    }
  }

  save(): KnobsState {
    const { turning, phasesLeft, heldUntil } = this;
    const positions = this.encoders.map(({ position }) => position);
    const queues = this.queues.map((queue) => [...queue]);
    return { positions, queues, turning, phasesLeft, heldUntil };
  }

  restore(saved: KnobsState): void {
    for (const [knob, encoder] of this.encoders.entries()) encoder.position = saved.positions[knob];
    this.queues = saved.queues.map((queue) => [...queue]);
    this.turning = saved.turning;
    this.phasesLeft = saved.phasesLeft;
    this.heldUntil = saved.heldUntil;
  }

  /** Gives the turn to the next knob that has a step waiting. Returns whether there is one. */
  private beginStep(): boolean {
    const { queues } = this;
    for (let offset = 1; offset <= queues.length; offset++) {
      const knob = (this.turning + offset) % queues.length;
      const queue = queues[knob];
      if (queue.length === 0) continue;
      const direction = Math.sign(queue[0]);
      queue[0] -= direction;
      if (queue[0] === 0) queue.shift();
      this.turning = knob;
      this.phasesLeft = direction * PHASES_PER_STEP;
      return true;
    }
    return false;
  }
}
