import type { Meanings, Summary } from "@scrapyard/meaning";
import { BitPattern, type Fields } from "./bit-pattern.ts";
import type { Instruction, InstructionRow } from "./instruction.ts";
import type { NamedOperand, Operand } from "./operand.ts";
import { type MeaningContext, meaningsOf } from "./table-meanings.ts";

const PLACEHOLDER = /\{([a-z])\}/g;

/** An instruction's text, with each operand written by `write`. */
export function fillSyntax(row: InstructionRow, write: (letter: string) => string): string {
  const template = `${row.mnemonic} ${row.syntax ?? ""}`;
  return template.replace(PLACEHOLDER, (_, letter: string) => write(letter)).trim();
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
    // Or `j{c}` would read as the mnemonic "jcondition".
    return operand.kind === "choice" && row.mnemonic.includes(`{${letter}}`)
      ? `<${operand.label}>`
      : operand.label;
  });
  return { ...row, syntax: row.syntax ?? "", operands, bits, usage };
}

/** A row whose count of cycles is worked out when it is first asked for. */
function withCycles(row: Instruction, count: () => Instruction["cycles"]): Instruction {
  let known: Instruction["cycles"] | undefined;
  return Object.defineProperty({ ...row }, "cycles", { get: () => (known ??= count()) });
}

/** An ISA's one description of its instructions: for assembly, disassembly, editors and docs. */
export class InstructionTable {
  readonly rows: readonly Instruction[];
  /** The operands that name registers, one for each set of names. */
  readonly registerOperands: readonly NamedOperand[];
  /** Where the rows have meanings: what those share. */
  readonly context: MeaningContext | undefined;
  /** Where the rows have meanings: they, to check and to run. */
  readonly meanings: Meanings | undefined;
  private readonly decodable: readonly Instruction[];
  private readonly byMnemonic = new Map<string, readonly Instruction[]>();

  /** Where patterns overlap, the earlier row decodes the word. */
  constructor(table: {
    operands: Readonly<Record<string, Operand>>;
    rows: readonly InstructionRow[];
    /** Words that the hardware runs but the dialect can write only as data. They only decode. */
    unwritable?: readonly InstructionRow[];
    /** With this, every row must have a meaning. None is read until it is needed. */
    context?: MeaningContext;
  }) {
    const { rows, unwritable = [], context } = table;
    const prepared = [...rows, ...unwritable].map((row) => prepare(row, table.operands));
    const meanings = context && meaningsOf(context, prepared);
    this.context = context;
    this.meanings = meanings;
    this.decodable = meanings
      ? prepared.map((row, index) => withCycles(row, () => meanings.summarize(index).cycles))
      : prepared;
    this.rows = this.decodable.slice(0, rows.length);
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

  /** What the rows' meanings share, as text for a manual. It is empty if they share nothing. */
  get sharedMeaning(): string {
    const { definitions = "", before, after } = this.context ?? {};
    return [
      definitions.trim(),
      before && `# Before every instruction:\n${before.trim()}`,
      after && `# After every instruction:\n${after.trim()}`,
    ]
      .filter(Boolean)
      .join("\n");
  }

  /** The instruction that starts with this word, if it is legal. */
  decode(word: number): Instruction | undefined {
    return this.decodable.find(({ bits }) => bits.matches(word));
  }

  /**
   * What a row reads and writes, and whether it can jump, halt, fault or touch memory. Given an
   * instruction's words, it tells of just that instruction. Undefined without meanings.
   */
  summarize(row: Instruction, words?: readonly number[]): Summary | undefined {
    const index = this.decodable.indexOf(row);
    if (index < 0) throw new RangeError(`"${row.mnemonic}" is no row of this table`);
    return this.meanings?.summarize(index, words);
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
