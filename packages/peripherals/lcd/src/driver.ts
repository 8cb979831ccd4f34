import { codeFor } from "./font.ts";
import type { Lcd } from "./lcd.ts";
import {
  busyTime,
  COLUMNS,
  DISPLAY,
  ENTRY,
  FUNCTION,
  INSTRUCTION,
  ROWS,
  SECOND_LINE,
} from "./protocol.ts";

/** A place on the glass, counted from 0. */
export interface LcdPosition {
  readonly row: number;
  readonly column: number;
}

const POWER_ON_WAIT = 15_000;
/** For the pins to settle, for E to stay high, and between two nibbles. */
const PULSE_TIME = 1;

/** Lone nibbles, each with its wait, that bring a controller in any state to a 4-bit bus. */
const WAKE_UP = [
  [0x3, 4100],
  [0x3, 100],
  [0x3, 40],
  [0x2, 40],
] as const;

const SET_UP = [
  INSTRUCTION.FUNCTION_SET | FUNCTION.TWO_LINES,
  INSTRUCTION.ENTRY_MODE | ENTRY.INCREMENT,
  INSTRUCTION.DISPLAY_CONTROL | DISPLAY.ON,
  INSTRUCTION.CLEAR,
];

/**
 * Drives an LCD as an FPGA board does: four data lines, RW tied low, and a wait after each byte.
 * It keeps its own time, so a call returns with the display up to date.
 */
export class LcdDriver {
  private readonly lcd: Pick<Lcd, "setPins">;
  private now = POWER_ON_WAIT;

  /** Initialises an LCD that has just been switched on. */
  constructor(lcd: Pick<Lcd, "setPins">) {
    this.lcd = lcd;
    for (const [nibble, wait] of WAKE_UP) {
      this.pulse(false, nibble);
      this.now += wait;
    }
    for (const instruction of SET_UP) this.instruct(instruction);
  }

  /** Microseconds since power-on, waits included. */
  get microseconds(): number {
    return this.now;
  }

  /** Sends an instruction, and waits until it is done. */
  instruct(instruction: number): void {
    this.send(false, instruction);
  }

  /** Sends a data byte, and waits until it is stored. */
  write(byte: number): void {
    this.send(true, byte);
  }

  /** Writes the first 16 characters of both lines, and underlines the `cursor`'s place if given. */
  show(lines: readonly string[], cursor?: LcdPosition): void {
    for (let row = 0; row < ROWS; row++) {
      const characters = [...(lines[row] ?? "")];
      this.moveTo({ row, column: 0 });
      for (let column = 0; column < COLUMNS; column++) {
        this.write(codeFor(characters[column] ?? " "));
      }
    }
    if (cursor) this.moveTo(cursor);
    this.instruct(INSTRUCTION.DISPLAY_CONTROL | DISPLAY.ON | (cursor ? DISPLAY.CURSOR : 0));
  }

  private moveTo({ row, column }: LcdPosition): void {
    this.instruct(INSTRUCTION.DDRAM_ADDRESS | (row * SECOND_LINE + column));
  }

  private send(isData: boolean, byte: number): void {
    this.pulse(isData, byte >> 4);
    this.pulse(isData, byte & 0xf);
    this.now += busyTime(isData, byte);
  }

  private pulse(rs: boolean, nibble: number): void {
    for (const pins of [{ rs, rw: false, data: nibble << 4 }, { e: true }, { e: false }]) {
      this.lcd.setPins(this.now, pins);
      this.now += PULSE_TIME;
    }
  }
}
