/** The levels on the inputs of a {@link LedDriver}. Any but 0 is high. */
export interface LedDriverPins {
  readonly sdi: number;
  readonly clk: number;
  readonly le: number;
}

/** All that a {@link LedDriver} remembers. */
export interface LedDriverState {
  readonly register: Uint8Array;
  readonly outputs: Uint8Array;
  readonly clk: number;
}

/**
 * A chain of shift-register LED drivers such as the STP16CPC05, with its outputs always enabled. As
 * CLK rises, each bit moves up one place and SDI enters place 0. The outputs follow the register
 * while LE is high, and hold while it is low.
 */
export class LedDriver {
  /** By place; 1 is lit. The array stays the same one, so copy what you want to keep. */
  readonly outputs: Uint8Array;
  private readonly register: Uint8Array;
  private clk = 1;

  /** `places` is 16 for each chip of the chain. All start dark, and CLK starts high. */
  constructor(places: number) {
    if (!Number.isInteger(places) || places < 1) {
      throw new RangeError(`an LED driver has a whole number of places from 1, not ${places}`);
    }
    this.register = new Uint8Array(places);
    this.outputs = new Uint8Array(places);
  }

  /**
   * Sets the three inputs at once; an edge of CLK sees the new levels of the other two. Returns
   * whether an output has changed.
   */
  drive({ sdi, clk, le }: LedDriverPins): boolean {
    const { register, outputs } = this;
    if (clk && !this.clk) {
      register.copyWithin(1, 0);
      register[0] = sdi ? 1 : 0;
    }
    this.clk = clk;
    if (!le || register.every((bit, place) => bit === outputs[place])) return false;
    outputs.set(register);
    return true;
  }

  save(): LedDriverState {
    return { register: this.register.slice(), outputs: this.outputs.slice(), clk: this.clk };
  }

  restore({ register, outputs, clk }: LedDriverState): void {
    this.register.set(register);
    this.outputs.set(outputs);
    this.clk = clk;
  }
}
