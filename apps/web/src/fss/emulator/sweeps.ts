import { STEPS_PER_TURN } from "../controls.ts";

/**
 * The steps that one knob has still to make. A mouse or a controller can give them faster than the
 * board takes them, so those that cannot change where the ring ends up are left out.
 */
export class Sweeps {
  /** Oldest first, and each in the other direction from the last. Negative is anticlockwise. */
  private readonly sweeps: number[] = [];

  add(steps: number): void {
    const { sweeps } = this;
    if (steps === 0) return;
    const goesOn = Math.sign(sweeps.at(-1) ?? 0) === Math.sign(steps);
    this.push(goesOn ? steps + (sweeps.pop() ?? 0) : steps);
    // A way back that is no longer than the sweeps on both sides of it reaches no new end of the
    // ring. Opposite steps cannot simply cancel: End and then one step down must give 18.
    while (sweeps.length >= 3) {
      const [before, back, after] = sweeps.slice(-3);
      if (Math.abs(back) > Math.min(Math.abs(before), Math.abs(after))) break;
      sweeps.length -= 3;
      this.push(before + back + after);
    }
  }

  /** The next step, 1 or -1, or 0 if none is left. */
  takeStep(): number {
    const { sweeps } = this;
    if (sweeps.length === 0) return 0;
    const step = Math.sign(sweeps[0]);
    sweeps[0] -= step;
    if (sweeps[0] === 0) sweeps.shift();
    return step;
  }

  /** A revolution crosses the whole ring, so more of a spun wheel would change nothing. */
  private push(steps: number): void {
    this.sweeps.push(Math.max(-STEPS_PER_TURN, Math.min(STEPS_PER_TURN, steps)));
  }
}
