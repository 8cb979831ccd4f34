import type { BitPattern, Fields } from "./bit-pattern.ts";
import type { Operand } from "./operand.ts";

/** One row of an instruction table. A mnemonic has a row for each way it can be written. */
export interface InstructionRow {
  /** The first word. It may hold operands too, as `br{c}` and `@{i}` do. */
  readonly mnemonic: string;
  /** The bits; see {@link BitPattern}. */
  readonly pattern: string;
  /** The operands as written, each field's letter in braces: `{d}, {i}({s})`. */
  readonly syntax?: string;
  /** Operands by letter, where they differ from the table's. */
  readonly operands?: Readonly<Record<string, Operand>>;
  /** What the assembler puts in fields that `syntax` leaves out; 0 otherwise. */
  readonly implied?: Fields;
  /** One line on what it does. */
  readonly help: string;
  /** What it does, in the notation of `@scrapyard/meaning`. */
  readonly meaning?: string;
  /**
   * How many cycles it takes; in words where that varies. Beside a meaning, write the number that
   * the meaning adds to: the table's own row then has what comes of the two.
   */
  readonly cycles: number | string;
}

/** A row, ready to encode and decode. */
export interface Instruction extends InstructionRow {
  readonly syntax: string;
  /** The operands that `syntax` names. */
  readonly operands: Readonly<Record<string, Operand>>;
  readonly bits: BitPattern;
  /** How to write it, such as `lw rd, imm(rs)`. */
  readonly usage: string;
}
