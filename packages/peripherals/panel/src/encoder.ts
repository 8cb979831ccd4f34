/** A whole cycle of an encoder's two contacts. */
export const PHASES_PER_STEP = 4;

// Clockwise, (A, B) go (1,1), (0,1), (0,0), (1,0).
const A_BY_PHASE = [1, 0, 0, 1];
const B_BY_PHASE = [1, 1, 0, 0];

/** An endless knob with two contacts, such as the PEC11R. A closed contact pulls its line to 0. */
export class QuadratureEncoder {
  /** Phases clockwise from where it began, with both contacts open. It is all of the state. */
  position = 0;

  get a(): number {
    return A_BY_PHASE[this.position & (PHASES_PER_STEP - 1)];
  }

  get b(): number {
    return B_BY_PHASE[this.position & (PHASES_PER_STEP - 1)];
  }
}
