// What the controller and a driver must agree on. Times are in microseconds.

export const COLUMNS = 16;
export const ROWS = 2;

/** The DDRAM address at which the second line starts. */
export const SECOND_LINE = 0x40;

/** An instruction is named by its highest set bit. The bits below are its options. */
export const INSTRUCTION = {
  CLEAR: 0x01,
  HOME: 0x02,
  ENTRY_MODE: 0x04,
  DISPLAY_CONTROL: 0x08,
  SHIFT: 0x10,
  FUNCTION_SET: 0x20,
  CGRAM_ADDRESS: 0x40,
  DDRAM_ADDRESS: 0x80,
} as const;

export const ENTRY = { INCREMENT: 0x02, SHIFT: 0x01 } as const;
export const DISPLAY = { ON: 0x04, CURSOR: 0x02, BLINK: 0x01 } as const;
export const SHIFT = { DISPLAY: 0x08, RIGHT: 0x04 } as const;
export const FUNCTION = { EIGHT_BITS: 0x10, TWO_LINES: 0x08 } as const;

/** How long most accesses take, and how long clear and home do. */
interface Times {
  readonly short: number;
  readonly long: number;
}

/** The HD44780U's data sheet, at 270 kHz. The controller is busy for these. */
export const BUSY_TIMES: Times = { short: 37, long: 1520 };
/** The Spartan-3E board's guide, which leaves a margin. The driver waits for these. */
export const DRIVER_WAITS: Times = { short: 40, long: 1640 };

/** The time for an instruction, or for a data access. */
export function timeFor({ short, long }: Times, isData: boolean, byte: number): number {
  const clearsOrHomes = !isData && byte >= INSTRUCTION.CLEAR && byte < INSTRUCTION.ENTRY_MODE;
  return clearsOrHomes ? long : short;
}
