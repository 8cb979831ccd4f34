import {
  type Assembly,
  expectOperands,
  type Pseudo,
  readName,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import { PageZero } from "./page-zero.ts";
import { CONDITION, word } from "./words.ts";

/** The registers, by number, that a jump to a label overwrites. */
export interface ScratchRegisters {
  /** Points into the jump table. */
  readonly rx: number;
  /** Takes the label's address. */
  readonly ry: number;
}

export const DEFAULT_SCRATCH: ScratchRegisters = { rx: 13, ry: 14 };

/** What the SCRAP dialect remembers from line to line. */
export class Translation {
  readonly assembly: Assembly;
  readonly pageZero: PageZero;
  rx: number;
  ry: number;
  private counted = { fragments: 0, words: 0 };

  constructor(assembly: Assembly, scratch: ScratchRegisters) {
    this.rx = scratch.rx;
    this.ry = scratch.ry;
    this.assembly = assembly;
    this.pageZero = new PageZero(assembly);
  }

  /** Counts the words of the statements so far, and takes note of any `.org` among them. */
  countWords(): number {
    const { fragments } = this.assembly;
    const { counted } = this;
    while (counted.fragments < fragments.length) {
      const { size, movesTo } = fragments[counted.fragments++];
      counted.words += size;
      if (movesTo !== undefined) this.pageZero.forgetAnchor();
    }
    return counted.words;
  }

  condition(token: Token): number {
    return readName(CONDITION, token, this.assembly.syntax);
  }

  /** Adds words that depend on no label's address. */
  emit({ mnemonic }: Statement, words: readonly number[]): void {
    this.assembly.emit(mnemonic, words.length, () => words);
  }

  /** The two words that load a register from a word of page zero, by way of `pointer`. */
  loadSlot(slot: number, register: number, pointer: number = this.rx): number[] {
    return [word("movi", { i: slot, d: pointer }), word("load", { d: register, a: pointer })];
  }
}

export const SCRATCH_DIRECTIVE: Pseudo<Translation> = {
  name: ".scratch",
  usage: ".scratch rx ry",
  help: "Sets the scratch registers of jumps and calls for the lines below; r13 and r14 at first",
  assemble(translation, statement) {
    expectOperands(statement, 2, this.usage);
    [translation.rx, translation.ry] = statement.operands.map((token) =>
      translation.assembly.register(token),
    );
  },
};

/** A pseudo-instruction without operands. */
export function fixedWords(name: string, help: string, words: () => number[]): Pseudo<Translation> {
  return {
    name,
    usage: name,
    help,
    assemble(translation, statement) {
      expectOperands(statement, 0, name);
      translation.emit(statement, words());
    },
  };
}
