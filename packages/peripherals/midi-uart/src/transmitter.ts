import {
  cyclesPerBit,
  FRAME_BITS,
  type Level,
  type LevelChange,
  type LineOptions,
} from "./line.ts";

const STOP_BIT = 1 << (FRAME_BITS - 1);

/** Turns bytes into the wire's waveform: a start bit, eight data bits lowest first, a stop bit. */
export class MidiTransmitter {
  private readonly bitCycles: number;
  private busyUntil = 0;

  constructor(options: LineOptions) {
    this.bitCycles = cyclesPerBit(options);
  }

  /** The cycle at which the last stop bit so far ends. */
  get idleFrom(): number {
    return Math.round(this.busyUntil);
  }

  /** The waveform of bytes sent from `cycle` on, or as soon after as the wire is free. */
  send(bytes: Iterable<number>, cycle = 0): LevelChange[] {
    const changes: LevelChange[] = [];
    let time = Math.max(cycle, this.busyUntil);
    let previous: Level = 1;
    for (const byte of bytes) {
      const frame = STOP_BIT | ((byte & 0xff) << 1);
      for (let bit = 0; bit < FRAME_BITS; bit++) {
        const level = (frame >> bit) & 1 ? 1 : 0;
        if (level !== previous) changes.push({ cycle: Math.round(time), level });
        previous = level;
        time += this.bitCycles;
      }
    }
    this.busyUntil = time;
    return changes;
  }
}
