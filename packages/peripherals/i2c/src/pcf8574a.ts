import { I2cTarget, type I2cTargetState } from "./target.ts";

const FIRST_ADDRESS = 0x38;
const LAST_ADDRESS = 0x3f;
const ALL_PINS = 0xff;

/** How a {@link Pcf8574a} is wired. In every byte, P0 is the lowest bit. */
export interface Pcf8574aWiring {
  /** 0x38 to 0x3f, as set by the pins A0 to A2. */
  readonly address: number;
  /** The pins that something outside pulls low just now, such as a closed switch. */
  readonly pulledLow?: (() => number) | undefined;
  /** Hears the pins' levels after each write to the latch. */
  readonly onWrite?: ((pins: number) => void) | undefined;
}

/** All that a {@link Pcf8574a} remembers. */
export interface Pcf8574aState {
  readonly latch: number;
  readonly target: I2cTargetState;
}

/**
 * The PCF8574A port expander: eight quasi-bidirectional pins behind one latch, with no registers.
 * A latch bit of 0 pulls its pin low, and a 1 lets the outside do so.
 */
export class Pcf8574a {
  /** Its connection to the bus. */
  readonly target: I2cTarget;
  private readonly wiring: Pcf8574aWiring;
  private latch = ALL_PINS;

  constructor(wiring: Pcf8574aWiring) {
    const { address } = wiring;
    if (!(address >= FIRST_ADDRESS && address <= LAST_ADDRESS)) {
      throw new RangeError(`a PCF8574A is at 0x38 to 0x3f, not at 0x${address.toString(16)}`);
    }
    this.wiring = wiring;
    this.target = new I2cTarget({
      address,
      read: () => this.pins,
      write: (byte) => {
        this.latch = byte;
        wiring.onWrite?.(this.pins);
      },
    });
  }

  /** The pins' levels, outputs included. */
  get pins(): number {
    return this.latch & ~(this.wiring.pulledLow?.() ?? 0);
  }

  save(): Pcf8574aState {
    return { latch: this.latch, target: this.target.save() };
  }

  restore({ latch, target }: Pcf8574aState): void {
    this.latch = latch;
    this.target.restore(target);
  }
}
