/** A clock of a fixed frequency, which converts between cycles and emulated seconds. */
export class Clock {
  readonly hertz: number;

  constructor(hertz: number) {
    if (!(hertz > 0)) throw new RangeError(`a clock needs a frequency above 0, not ${hertz}`);
    this.hertz = hertz;
  }

  /** The whole number of cycles nearest to a time in seconds. */
  cyclesIn(seconds: number): number {
    return Math.round(seconds * this.hertz);
  }

  /** The seconds that a number of cycles takes. */
  secondsFor(cycles: number): number {
    return cycles / this.hertz;
  }
}
