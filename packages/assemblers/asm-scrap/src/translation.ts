import {
  type Assembly,
  expectOperands,
  type Pseudo,
  readName,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import type { Fields, Instruction, NamedOperand, NumberOperand } from "@scrapyard/cpu";
import { scrap } from "@scrapyard/cpu-scrap";
import { PageZero } from "./page-zero.ts";

const operandsOf = (mnemonic: string): Instruction["operands"] =>
  scrap.instructions.forms(mnemonic)[0].operands;

const REGISTER = operandsOf("mov").d as NamedOperand;
const CONDITION = operandsOf("bcond").k as NamedOperand;
export const BRANCH_OFFSET = operandsOf("bcond").i as NumberOperand;
export const COMPARE_IMMEDIATE = operandsOf("cmpi").i as NumberOperand;

export const EQ = CONDITION.names.indexOf("eq");
export const NE = CONDITION.names.indexOf("ne");

/** One machine word, by mnemonic and the instruction table's field letters. */
export function word(mnemonic: string, fields: Fields = {}): number {
  return scrap.instructions.encode(mnemonic, fields)[0];
}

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

  /** How many words the statements so far have. */
  get position(): number {
    const { fragments } = this.assembly;
    const { counted } = this;
    while (counted.fragments < fragments.length)
      counted.words += fragments[counted.fragments++].size;
    return counted.words;
  }

  register(token: Token): number {
    return readName(REGISTER, token, this.assembly.syntax);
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
