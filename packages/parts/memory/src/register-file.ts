/** How a {@link RegisterFile} is wired. */
export interface RegisterFileOptions {
  /** Registers, numbered below 32, that ignore writes: a zero register, an input. */
  readonly readOnly?: readonly number[];
}

/** Numbered registers over the caller's words. A number past the last selects no register. */
export class RegisterFile {
  private readonly cells: Uint16Array;
  private readonly readOnlyMask: number;

  constructor(cells: Uint16Array, { readOnly = [] }: RegisterFileOptions = {}) {
    this.cells = cells;
    this.readOnlyMask = readOnly.reduce((mask, register) => mask | (1 << register), 0);
  }

  /** A register's word, or 0 if none is selected. */
  read(register: number): number {
    return this.cells[register] ?? 0;
  }

  /** Writes a register, unless it is read-only or none is selected. */
  write(register: number, value: number): void {
    if (register < 32 && (this.readOnlyMask >>> register) & 1) return;
    this.cells[register] = value;
  }
}

/** The shape of a {@link BankedRegisterFile}. */
export interface BankLayout {
  /** How many registers, from 0 up, are the same in every bank. */
  readonly fixed: number;
  /** How many registers follow them as a window on the chosen bank. */
  readonly window: number;
}

/** A register file whose upper registers show one of several banks, which follow the fixed cells. */
export class BankedRegisterFile {
  private readonly cells: Uint16Array;
  private readonly fixed: number;
  private readonly window: number;

  constructor(cells: Uint16Array, layout: BankLayout) {
    this.cells = cells;
    this.fixed = layout.fixed;
    this.window = layout.window;
  }

  /** The cell that a register number selects while `bank` is chosen. */
  cellOf(register: number, bank: number): number {
    return register < this.fixed ? register : register + bank * this.window;
  }

  /** A register's word while `bank` is chosen. */
  read(register: number, bank: number): number {
    return this.cells[this.cellOf(register, bank)];
  }

  /** Writes a register while `bank` is chosen. */
  write(register: number, bank: number, value: number): void {
    this.cells[this.cellOf(register, bank)] = value;
  }
}
