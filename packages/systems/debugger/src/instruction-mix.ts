import type { InstructionTable } from "@scrapyard/cpu";

/** How much of a run one mnemonic accounts for. */
export interface MixEntry {
  readonly mnemonic: string;
  readonly count: number;
  readonly cycles: number;
}

const WORDS = 0x10000;
const NOT_DECODED = -1;

/** Counts executions and cycles by mnemonic. */
export class InstructionMix {
  /** For each mnemonic in turn, its executions and its cycles. A checkpoint copies it. */
  readonly totals: Float64Array;
  private readonly table: InstructionTable;
  private readonly mnemonics: readonly (string | undefined)[];
  private readonly slotByWord = new Int16Array(WORDS).fill(NOT_DECODED);

  constructor(table: InstructionTable) {
    this.table = table;
    // The last place is for words that are in no row and yet do not fault.
    this.mnemonics = [...new Set(table.rows.map(({ mnemonic }) => mnemonic)), undefined];
    this.totals = new Float64Array(2 * this.mnemonics.length);
  }

  /** Counts one execution of the instruction that starts with `word`. */
  add(word: number, cycles: number): void {
    if (this.slotByWord[word] === NOT_DECODED) {
      this.slotByWord[word] = 2 * this.mnemonics.indexOf(this.table.decode(word)?.mnemonic);
    }
    const slot = this.slotByWord[word];
    this.totals[slot]++;
    this.totals[slot + 1] += cycles;
  }

  /** The mnemonics that have run, the most frequent first. */
  entries(): MixEntry[] {
    return this.mnemonics
      .map((mnemonic = "(other)", index) => ({
        mnemonic,
        count: this.totals[2 * index],
        cycles: this.totals[2 * index + 1],
      }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  }
}
