import { ADDRESSES, type Design, type MemoryDesign, type RegisterDesign } from "./design.ts";
import { by, constant, type Expr, isConstant, node } from "./expression.ts";
import { LIMITS } from "./limits.ts";
import { WORD } from "./operators.ts";

/** A register by its number. Flags that share a slot are cells of their own. */
export interface Cell {
  readonly name: string;
  readonly slot: number;
  readonly shift: number;
  readonly mask: number;
  readonly writable: boolean;
  readonly constant: number | undefined;
}

/** A memory, with how it turns an address into the index of a word. */
export interface Space extends MemoryDesign {
  indexOf(address: Expr): Expr;
}

/** A register of a file: its number there, and its cell. */
export interface Entry {
  readonly number: number;
  readonly cell: number;
}

/** Most registers of a file are alike and lie in order, so that one indexed access serves them. */
export interface RegisterFile {
  readonly cells: readonly number[];
  /** Where they start, and their mask. */
  readonly first: number;
  readonly mask: number;
  /** The entries that such a read misses, and those that such a write would get wrong. */
  readonly misplaced: readonly Entry[];
  readonly unlike: readonly Entry[];
}

/** In a file, in place of a cell's number. */
export const PC_ENTRY = -1;

function check(holds: boolean, message: string): void {
  if (!holds) throw new RangeError(message);
}

function cellOf(register: RegisterDesign): Cell {
  const { name, slot, bits = 16, shift = 0, readOnly, constant } = register;
  check(
    Number.isInteger(bits) && bits >= 1 && shift + bits <= 16,
    `register "${name}" must have 1 to 16 bits`,
  );
  const mask = 2 ** bits - 1;
  const wired = constant === undefined ? undefined : constant & mask;
  return { name, slot, shift, mask, writable: !readOnly && wired === undefined, constant: wired };
}

function plainIndex(address: Expr, { words, step }: MemoryDesign): Expr {
  return by(by(by(address, "&", 0xffff), ">>", step - 1), "%", words);
}

/** For a board that has `fitted` words of a memory. */
function indexer(
  { indexOf, step, words }: Design["memory"],
  fitted: number,
): (address: number) => number {
  const plain = Math.min(words, fitted);
  // Dividing is slow, and seldom needed.
  const fold = (index: number): number => (index < plain ? index : (index % words) % fitted);
  return indexOf ? (address) => fold(indexOf(address)) : (address) => fold(address >> (step - 1));
}

/**
 * A CPU's registers and memories, numbered. The words of a separate data memory follow those of
 * the main one, so that one index names any word.
 */
export class Storage {
  readonly design: Design;
  /** How many words of main memory the board has. */
  readonly words: number;
  readonly cells: Cell[] = [];
  readonly cellsByName: Map<string, number> = new Map();
  readonly files: Map<string, RegisterFile> = new Map();
  readonly code: Space;
  readonly data: Space;
  /** The index of the word of main memory at an address. */
  readonly indexAt: (address: number) => number;

  constructor(design: Design, words: number) {
    const { memory, data, selfJump = "halts-if-idle" } = design;
    check(
      ["halts-if-idle", "halts", "loops"].includes(selfJump),
      `"selfJump" must be halts-if-idle, halts or loops, not "${selfJump}"`,
    );
    this.design = design;
    this.words = words;
    this.indexAt = indexer(design.memory, words);
    this.numberCells(design.registers);
    for (const [file, names] of Object.entries(design.files ?? {})) this.addFile(file, names);
    this.code = { ...memory, indexOf: (address) => this.codeIndex(address) };
    this.data = data
      ? { ...data, indexOf: (address) => by(plainIndex(address, data), "+", words) }
      : this.code;
  }

  /** The index of an instruction's second word, from that of its first. */
  indexAfter(index: Expr): Expr {
    return by(by(index, "+", 1), "%", Math.min(this.words, this.design.memory.words));
  }

  /** An address as `pc` holds it. */
  wrap(address: Expr): Expr {
    const { memory, pcSpan = ADDRESSES } = this.design;
    return by(by(address, "&", ADDRESSES - memory.step), "%", pcSpan);
  }

  readCell(index: Expr): Expr {
    if (!isConstant(index)) return node("cell", WORD, [index]);
    // A read that is never used may name a cell past the last.
    const cell = this.cells[index.value] ?? { mask: 0 };
    if (cell.constant !== undefined) return constant(cell.constant);
    return node("cell", { min: 0, max: cell.mask }, [index]);
  }

  readWord(index: Expr): Expr {
    return node("memory", WORD, [index]);
  }

  private codeIndex(address: Expr): Expr {
    const { memory } = this.design;
    if (isConstant(address)) return constant(this.indexAt(address.value & 0xffff));
    if (!memory.indexOf) return by(plainIndex(address, memory), "%", this.words);
    return node("map", { min: 0, max: this.words - 1 }, [by(address, "&", 0xffff)]);
  }

  private numberCells(registers: readonly RegisterDesign[]): void {
    check(registers.length <= LIMITS.registers, `a CPU has at most ${LIMITS.registers} registers`);
    for (const cell of registers.map(cellOf).sort((a, b) => a.slot - b.slot || a.shift - b.shift)) {
      const last = this.cells.at(-1);
      // A second name for the same bits is the same cell.
      if (last?.slot !== cell.slot || last.shift !== cell.shift) this.cells.push(cell);
      this.cellsByName.set(cell.name, this.cells.length - 1);
    }
  }

  private addFile(file: string, names: readonly string[]): void {
    check(
      names.length >= 1 && names.length <= LIMITS.fileSize,
      `the file "${file}" must have 1 to ${LIMITS.fileSize} registers`,
    );
    const unknown = names.find((name) => name !== "pc" && !this.cellsByName.has(name));
    check(unknown === undefined, `the file "${file}" lists "${unknown}", which is no register`);
    const cells = names.map((name) => this.cellsByName.get(name) ?? PC_ENTRY);
    const model = cells.findLastIndex((cell) => this.cells[cell]?.writable);
    const first = model < 0 ? 0 : Math.max(0, cells[model] - model);
    const mask = this.cells[cells[model]]?.mask ?? 0;
    const entries = cells.map((cell, number) => ({ cell, number }));
    const isMisplaced = ({ cell, number }: Entry): boolean => cell !== first + number;
    const unlike = entries.filter((entry) => {
      const cell = this.cells[entry.cell];
      return isMisplaced(entry) || !cell.writable || cell.mask !== mask;
    });
    this.files.set(file, { cells, first, mask, misplaced: entries.filter(isMisplaced), unlike });
  }
}
