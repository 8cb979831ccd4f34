import { codeFor } from "./font.ts";
import type { Lcd } from "./lcd.ts";
import type { LcdPins } from "./pins.ts";
import {
  COLUMNS,
  DISPLAY,
  DRIVER_WAITS,
  ENTRY,
  FUNCTION,
  INSTRUCTION,
  ROWS,
  SECOND_LINE,
  timeFor,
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
 * It keeps its own time, so a call returns with the display up to date. Others may work the pins
 * between its calls, if the LCD has `save`, through which the driver sees how they left it.
 */
export class LcdDriver {
  private readonly lcd: Pick<Lcd, "setPins"> & Partial<Pick<Lcd, "save">>;
  private now = POWER_ON_WAIT;

  /** Initialises an LCD that has just been switched on. */
  constructor(lcd: Pick<Lcd, "setPins">) {
    this.lcd = lcd;
    this.awaitBus();
    for (const [nibble, wait] of WAKE_UP) {
      this.pulse({ data: nibble << 4 });
      this.now += wait;
    }
    for (const instruction of SET_UP) this.send(false, instruction);
  }

  /** Microseconds since power-on, waits included. */
  get microseconds(): number {
    return this.now;
  }

  /** Sends an instruction, and waits until it is done. */
  instruct(instruction: number): void {
    this.takeOver();
    this.send(false, instruction);
  }

  /** Sends a data byte, and waits until it is stored. */
  write(byte: number): void {
    this.takeOver();
    this.send(true, byte);
  }

  /** Writes the first 16 characters of both lines, and underlines the `cursor`'s place if given. */
  show(lines: readonly string[], cursor?: LcdPosition): void {
    this.takeOver();
    for (let row = 0; row < ROWS; row++) {
      const characters = [...(lines[row] ?? "")];
      this.moveTo({ row, column: 0 });
      for (let column = 0; column < COLUMNS; column++) {
        this.send(true, codeFor(characters[column] ?? " "));
      }
    }
    if (cursor) this.moveTo(cursor);
    this.send(false, INSTRUCTION.DISPLAY_CONTROL | DISPLAY.ON | (cursor ? DISPLAY.CURSOR : 0));
  }

  /** Waits for whoever worked the pins last, and ends a pulse or a byte that they left open. */
  private awaitBus(): void {
    const left = this.lcd.save?.();
    if (!left) return;
    this.now = Math.max(this.now, left.pinsSetAt ?? 0);
    if (left.pins.e) {
      this.lcd.setPins(this.now, { e: false });
      this.awaitBus();
      return;
    }
    this.now = Math.max(this.now, left.busyUntil);
    // Half a status read completes the byte and changes nothing.
    if (left.highNibble !== undefined) this.pulse({ rw: true });
  }

  /** Also brings the controller back to a 4-bit bus, with its other settings kept. */
  private takeOver(): void {
    this.awaitBus();
    const functionSet = this.lcd.save?.().controller.functionSet ?? 0;
    if ((functionSet & FUNCTION.EIGHT_BITS) === 0) return;
    this.pulse({ data: INSTRUCTION.FUNCTION_SET });
    this.now += DRIVER_WAITS.short;
    this.send(false, functionSet & ~FUNCTION.EIGHT_BITS);
  }

  private moveTo({ row, column }: LcdPosition): void {
    this.send(false, INSTRUCTION.DDRAM_ADDRESS | (row * SECOND_LINE + column));
  }

  private send(isData: boolean, byte: number): void {
    this.pulse({ rs: isData, data: byte & 0xf0 });
    this.pulse({ rs: isData, data: (byte << 4) & 0xf0 });
    this.now += timeFor(DRIVER_WAITS, isData, byte);
  }

  private pulse(levels: Partial<LcdPins>): void {
    for (const pins of [{ rs: false, rw: false, ...levels }, { e: true }, { e: false }]) {
      this.lcd.setPins(this.now, pins);
      this.now += PULSE_TIME;
    }
  }
}
