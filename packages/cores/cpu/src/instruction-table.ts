import { BitPattern, type Fields } from "./bit-pattern.ts";
import type { NamedOperand, Operand } from "./operand.ts";

/** One row of an instruction table. A mnemonic has a row for each way it can be written. */
export interface InstructionRow {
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
  /** How many cycles it takes; in words where that varies. */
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

const PLACEHOLDER = /\{([a-z])\}/g;

/** An instruction's text, with each operand written by `write`. */
export function fillSyntax(row: InstructionRow, write: (letter: string) => string): string {
  const operands = (row.syntax ?? "").replace(PLACEHOLDER, (_, letter: string) => write(letter));
  return `${row.mnemonic} ${operands}`.trimEnd();
}

function prepare(row: InstructionRow, shared: Readonly<Record<string, Operand>>): Instruction {
  const bits = new BitPattern(row.pattern);
  const operands: Record<string, Operand> = {};
  const usage = fillSyntax(row, (letter) => {
    const operand = row.operands?.[letter] ?? shared[letter];
    if (!operand) throw new Error(`${row.mnemonic}: no operand is declared for {${letter}}`);
    if (bits.width(letter) === 0)
      throw new Error(`${row.mnemonic}: its pattern has no "${letter}"`);
    operands[letter] = operand;
    return operand.label;
  });
  return { ...row, syntax: row.syntax ?? "", operands, bits, usage };
}

/** An ISA's one description of its instructions: for assembly, disassembly, editors and docs. */
export class InstructionTable {
  readonly rows: readonly Instruction[];
  /** The operands that name registers, one for each set of names. */
  readonly registerOperands: readonly NamedOperand[];
  private readonly decodable: readonly Instruction[];
  private readonly byMnemonic = new Map<string, readonly Instruction[]>();

  /** Where patterns overlap, the earlier row decodes the word. */
  constructor(table: {
    operands: Readonly<Record<string, Operand>>;
    rows: readonly InstructionRow[];
    /** Words that the hardware runs but the dialect can write only as data. They only decode. */
    unwritable?: readonly InstructionRow[];
  }) {
    this.rows = table.rows.map((row) => prepare(row, table.operands));
    const unwritable = (table.unwritable ?? []).map((row) => prepare(row, table.operands));
    this.decodable = [...this.rows, ...unwritable];
    const registers = this.rows
      .flatMap(({ operands }) => Object.values(operands))
      .filter((operand): operand is NamedOperand => operand.kind === "register");
    this.registerOperands = [...new Map(registers.map((each) => [each.names, each])).values()];
    for (const row of this.rows) {
      const key = row.mnemonic.toLowerCase();
      this.byMnemonic.set(key, [...this.forms(key), row]);
    }
    // The table's own spelling is the usual one, and is then found without changing its case.
    for (const { mnemonic } of this.rows) this.byMnemonic.set(mnemonic, this.forms(mnemonic));
  }

  /** The instruction that starts with this word, if it is legal. */
  decode(word: number): Instruction | undefined {
    return this.decodable.find(({ bits }) => bits.matches(word));
  }

  /** The rows of a mnemonic, in any case. */
  forms(mnemonic: string): readonly Instruction[] {
    return this.byMnemonic.get(mnemonic) ?? this.byMnemonic.get(mnemonic.toLowerCase()) ?? [];
  }

  /** Encodes a mnemonic by its first row that has all of these fields. */
  encode(mnemonic: string, fields: Fields = {}): number[] {
    const letters = Object.keys(fields);
    const row = this.forms(mnemonic).find(({ bits }) =>
      letters.every((each) => bits.width(each) > 0),
    );
    if (!row)
      throw new RangeError(`there is no "${mnemonic}" with the fields ${letters.join(", ")}`);
    return row.bits.encode(row.implied ? { ...row.implied, ...fields } : fields);
  }
}
