import { ENTRY, FUNCTION, INSTRUCTION, SECOND_LINE, SHIFT } from "./protocol.ts";

const DDRAM_SIZE = 80;
const CGRAM_SIZE = 64;
const LINE_LENGTH = DDRAM_SIZE / 2;
const SPACE = 0x20;

/** The controller behind its pins, as plain data. */
export interface Controller {
  /** Character codes. With two lines, each has half. */
  readonly ddram: Uint8Array;
  /** Eight glyphs of eight rows. */
  readonly cgram: Uint8Array;
  /** The address counter, AC. */
  address: number;
  /** Which of the two RAMs AC points into. */
  inCgram: boolean;
  /** How many columns the display has been shifted to the left, 0 to 79. */
  shift: number;
  // The last instruction of each of these three kinds, whose low bits are the settings.
  entryMode: number;
  displayControl: number;
  functionSet: number;
}

/** The controller as its power-on reset leaves it. */
export function createController(): Controller {
  return {
    ddram: new Uint8Array(DDRAM_SIZE).fill(SPACE),
    cgram: new Uint8Array(CGRAM_SIZE),
    address: 0,
    inCgram: false,
    shift: 0,
    entryMode: INSTRUCTION.ENTRY_MODE | ENTRY.INCREMENT,
    displayControl: INSTRUCTION.DISPLAY_CONTROL,
    functionSet: INSTRUCTION.FUNCTION_SET | FUNCTION.EIGHT_BITS,
  };
}

function wrap(value: number, size: number): number {
  return (value + size) % size;
}

function hasTwoLines({ functionSet }: Controller): boolean {
  return (functionSet & FUNCTION.TWO_LINES) !== 0;
}

/** The cell that AC selects in its RAM. An address past the end of a line wraps within it. */
export function addressedCell(controller: Controller): number {
  const { address, inCgram } = controller;
  if (inCgram) return address;
  if (!hasTwoLines(controller)) return address % DDRAM_SIZE;
  return (address >= SECOND_LINE ? LINE_LENGTH : 0) + ((address % SECOND_LINE) % LINE_LENGTH);
}

/** The cell of DDRAM that shows at a place on the glass; none in the second row of one line. */
export function cellAt(controller: Controller, row: number, column: number): number | undefined {
  const shifted = column + controller.shift;
  if (hasTwoLines(controller)) return row * LINE_LENGTH + (shifted % LINE_LENGTH);
  return row === 0 ? shifted % DDRAM_SIZE : undefined;
}

function addressedRam({ inCgram, cgram, ddram }: Controller): Uint8Array {
  return inCgram ? cgram : ddram;
}

function moveAddress(controller: Controller, step: number): void {
  const cell = wrap(addressedCell(controller) + step, addressedRam(controller).length);
  const onSecondLine = !controller.inCgram && hasTwoLines(controller) && cell >= LINE_LENGTH;
  controller.address = onSecondLine ? SECOND_LINE + cell - LINE_LENGTH : cell;
}

function shiftLeft(controller: Controller, columns: number): void {
  controller.shift = wrap(controller.shift + columns, DDRAM_SIZE);
}

function entryStep({ entryMode }: Controller): number {
  return entryMode & ENTRY.INCREMENT ? 1 : -1;
}

/** The byte at AC. */
export function peekData(controller: Controller): number {
  return addressedRam(controller)[addressedCell(controller)];
}

/** Steps AC, as after every data access. */
export function advance(controller: Controller): void {
  moveAddress(controller, entryStep(controller));
}

export function writeData(controller: Controller, byte: number): void {
  addressedRam(controller)[addressedCell(controller)] = byte;
  advance(controller);
  if (controller.entryMode & ENTRY.SHIFT && !controller.inCgram) {
    shiftLeft(controller, entryStep(controller));
  }
}

export function execute(controller: Controller, instruction: number): void {
  if (instruction >= INSTRUCTION.CGRAM_ADDRESS) {
    controller.inCgram = instruction < INSTRUCTION.DDRAM_ADDRESS;
    controller.address = instruction & (controller.inCgram ? 0x3f : 0x7f);
  } else if (instruction >= INSTRUCTION.FUNCTION_SET) {
    controller.functionSet = instruction;
  } else if (instruction >= INSTRUCTION.SHIFT) {
    const toTheRight = instruction & SHIFT.RIGHT ? 1 : -1;
    if (instruction & SHIFT.DISPLAY) shiftLeft(controller, -toTheRight);
    else moveAddress(controller, toTheRight);
  } else if (instruction >= INSTRUCTION.DISPLAY_CONTROL) {
    controller.displayControl = instruction;
  } else if (instruction >= INSTRUCTION.ENTRY_MODE) {
    controller.entryMode = instruction;
  } else if (instruction >= INSTRUCTION.HOME) {
    returnHome(controller);
  } else if (instruction === INSTRUCTION.CLEAR) {
    controller.ddram.fill(SPACE);
    controller.entryMode |= ENTRY.INCREMENT;
    returnHome(controller);
  }
}

function returnHome(controller: Controller): void {
  controller.address = 0;
  controller.inCgram = false;
  controller.shift = 0;
}
