import {
  cyclesPerBit,
  FRAME_BITS,
  type Level,
  type LevelChange,
  type LineOptions,
} from "./line.ts";

const START_BIT = 0;
const STOP_BIT = FRAME_BITS - 1;

/** A receiver's timing and outputs. Both callbacks get the cycle of the stop bit's sample. */
export interface ReceiverOptions extends LineOptions {
  readonly onByte: (byte: number, cycle: number) => void;
  /** The stop bit was 0, and the byte is dropped. */
  readonly onFramingError?: ((cycle: number) => void) | undefined;
}

/** Waits for a falling edge, then samples the wire in the middle of each of ten bits. */
export class MidiReceiver {
  /** The cycle of the next sample, or Infinity while waiting for a start bit. */
  nextSample: number = Number.POSITIVE_INFINITY;
  private readonly options: ReceiverOptions;
  private readonly bitCycles: number;
  private level: Level = 1;
  private frameStart = 0;
  private bit = START_BIT;
  private byte = 0;

  constructor(options: ReceiverOptions) {
    this.options = options;
    this.bitCycles = cyclesPerBit(options);
  }

  /** Takes the wire's next change. Changes must come in order of time. */
  receive({ cycle, level }: LevelChange): void {
    this.runUntil(cycle - 1);
    const isIdle = this.nextSample === Number.POSITIVE_INFINITY;
    if (isIdle && level < this.level) {
      this.frameStart = cycle;
      this.byte = 0;
      this.awaitBit(START_BIT);
    }
    this.level = level;
  }

  /** Takes every sample up to and including `cycle`, with the wire as it stands. */
  runUntil(cycle: number): void {
    while (this.nextSample <= cycle && this.nextSample !== Number.POSITIVE_INFINITY) this.sample();
  }

  private sample(): void {
    const { bit, level, nextSample: cycle } = this;
    this.nextSample = Number.POSITIVE_INFINITY;
    if (bit === START_BIT) {
      // A start bit that is over by its middle was a glitch.
      if (level === 0) this.awaitBit(bit + 1);
    } else if (bit < STOP_BIT) {
      this.byte |= level << (bit - 1);
      this.awaitBit(bit + 1);
    } else if (level === 1) {
      this.options.onByte(this.byte, cycle);
    } else {
      this.options.onFramingError?.(cycle);
    }
  }

  private awaitBit(bit: number): void {
    this.bit = bit;
    this.nextSample = this.frameStart + Math.round((bit + 0.5) * this.bitCycles);
  }
}
