import {
  advance,
  type Controller,
  createController,
  execute,
  peekData,
  writeData,
} from "./controller.ts";
import { type LcdPixels, renderPixels, visibleText } from "./panel.ts";
import type { LcdPins } from "./pins.ts";
import { BUSY_TIMES, FUNCTION, timeFor } from "./protocol.ts";

const POWER_ON_TIME = 10_000;
const BUSY_FLAG = 0x80;
const HIGH_NIBBLE = 0xf0;

interface State {
  readonly controller: Controller;
  pins: LcdPins;
  /** When the pins were last worked. */
  pinsSetAt?: number;
  busyUntil: number;
  /** On a 4-bit bus, between the two halves of a byte: the first half. */
  highNibble: number | undefined;
  /** The byte that is being read. */
  answer: number;
  lostPulses: number;
}

/** A copy of an LCD at one moment. It is plain data, for this process only. */
export type LcdSnapshot = Readonly<State>;

/**
 * An HD44780 with its glass of 16 × 2 characters. It has no clock: every call that depends on time
 * is told the microseconds since power-on.
 */
export class Lcd {
  private state: State = {
    controller: createController(),
    pins: { rs: false, rw: false, e: false, data: 0 },
    busyUntil: POWER_ON_TIME,
    highNibble: undefined,
    answer: 0,
    lostPulses: 0,
  };

  /** What it drives on DB7 to DB0 while RW and E are high; undefined while it leaves them alone. */
  get output(): number | undefined {
    const { pins, answer, highNibble } = this.state;
    if (!pins.rw || !pins.e) return undefined;
    if (this.hasEightBitBus) return answer;
    return (highNibble === undefined ? answer : answer << 4) & HIGH_NIBBLE;
  }

  /** How many pulses of E came while it was busy, and so did nothing. A sound driver causes none. */
  get lostPulses(): number {
    return this.state.lostPulses;
  }

  /** Changes some of the pins. The others stay as they are; all start low. */
  setPins(microseconds: number, changes: Partial<LcdPins>): void {
    const before = this.state.pins;
    const pins = { ...before, ...changes };
    this.state.pins = pins;
    this.state.pinsSetAt = microseconds;
    if (pins.e && !before.e && pins.rw) this.beginRead(microseconds, pins);
    if (before.e && !pins.e) this.endPulse(microseconds, before);
  }

  /** The two rows as text. A character that the font lacks, or one from CGRAM, is U+FFFD. */
  lines(): string[] {
    return visibleText(this.state.controller);
  }

  /** The glass, dot by dot. The time matters only to a blinking cursor. */
  pixels(microseconds = 0): LcdPixels {
    return renderPixels(this.state.controller, microseconds);
  }

  /** A copy of the whole state, for {@link restore}. */
  save(): LcdSnapshot {
    return structuredClone(this.state);
  }

  /** Goes back to a snapshot, which stays usable. */
  restore(snapshot: LcdSnapshot): void {
    this.state = structuredClone(snapshot);
  }

  private get hasEightBitBus(): boolean {
    return (this.state.controller.functionSet & FUNCTION.EIGHT_BITS) !== 0;
  }

  private beginRead(now: number, { rs }: LcdPins): void {
    const { state } = this;
    if (state.highNibble !== undefined) return;
    const status = (now < state.busyUntil ? BUSY_FLAG : 0) | state.controller.address;
    state.answer = rs ? peekData(state.controller) : status;
  }

  private endPulse(now: number, { rs, rw, data }: LcdPins): void {
    const { state } = this;
    const readsStatus = rw && !rs;
    if (now < state.busyUntil && !readsStatus) {
      state.lostPulses++;
      return;
    }
    const byte = this.collectByte(data);
    if (byte === undefined || readsStatus) return;
    if (rw) advance(state.controller);
    else if (rs) writeData(state.controller, byte);
    else execute(state.controller, byte);
    state.busyUntil = now + timeFor(BUSY_TIMES, rs, byte);
  }

  /** The byte that a pulse completes, unless it brings only the first half. */
  private collectByte(data: number): number | undefined {
    if (this.hasEightBitBus) return data & 0xff;
    const { highNibble } = this.state;
    const nibble = data & HIGH_NIBBLE;
    this.state.highNibble = highNibble === undefined ? nibble : undefined;
    return highNibble === undefined ? undefined : highNibble | (nibble >> 4);
  }
}
