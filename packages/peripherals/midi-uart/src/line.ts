/** The rate of MIDI 1.0, in bits a second. */
export const MIDI_BAUD = 31_250;

const DATA_BITS = 8;
/** A start bit, the data bits and a stop bit. */
export const FRAME_BITS = DATA_BITS + 2;

/** The logic level of the wire. It idles at 1. */
export type Level = 0 | 1;

/** One step of a waveform: from this cycle on, the wire is at this level. */
export interface LevelChange {
  readonly cycle: number;
  readonly level: Level;
}

/** How one end of the wire keeps time. */
export interface LineOptions {
  /** The clock whose cycles are counted. With 1e9 a cycle is a nanosecond. */
  readonly clockHertz: number;
  /** {@link MIDI_BAUD} if left out. Real instruments are up to 1 % off. */
  readonly baud?: number | undefined;
}

export function cyclesPerBit({ clockHertz, baud = MIDI_BAUD }: LineOptions): number {
  if (!(baud > 0 && clockHertz >= 2 * baud)) {
    throw new RangeError(`a clock of ${clockHertz} Hz cannot time ${baud} baud`);
  }
  return clockHertz / baud;
}
