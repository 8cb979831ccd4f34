import type { Cpu } from "@scrapyard/cpu";
import { Diagnostics } from "./diagnostics.ts";
import { type Fragment, layOut } from "./layout.ts";
import { readName } from "./names.ts";
import type { AssembleOptions } from "./program.ts";
import { checkRange, type Range, WORD_RANGE } from "./ranges.ts";
import {
  readLines,
  SourceError,
  type SourceLine,
  sliceToken,
  type Token,
  tokenize,
} from "./source.ts";
import type { Statement } from "./statement.ts";
import { Symbols } from "./symbols.ts";
import type { Syntax } from "./syntax.ts";

/** A number that may depend on labels, and on the address of the statement that holds it. */
export type Value = (address: number) => number;

const NO_WORDS = (): readonly number[] => [];

/** One run of an assembler: what a dialect reads from and adds to. */
export class Assembly {
  readonly cpu: Cpu;
  readonly syntax: Syntax;
  readonly options: AssembleOptions;
  readonly origin: number;
  readonly symbols: Symbols;
  readonly diagnostics: Diagnostics = new Diagnostics();
  /** The source. A dialect with includes replaces it before reading statements. */
  lines: readonly SourceLine[];
  /** The program so far, in order of address. */
  readonly fragments: Fragment[] = [];
  /** Single words outside the program, by address. */
  readonly presets: Map<number, number> = new Map();
  /** Where execution starts. If set, the words start at the origin; if not, both at the first word. */
  entry: Fragment | undefined = undefined;

  constructor(cpu: Cpu, syntax: Syntax, source: string, options: AssembleOptions) {
    this.cpu = cpu;
    this.syntax = syntax;
    this.options = options;
    this.origin = options.origin ?? cpu.memory.origin;
    this.symbols = new Symbols(cpu, syntax);
    this.lines = readLines(source, options.file, syntax);
  }

  /**
   * Goes through the source: defines the `name:` labels, and hands over each statement. A
   * `SourceError` from `handle` is recorded, and the next line is read.
   */
  forEachStatement(handle: (statement: Statement) => void): void {
    const { diagnostics, fragments, syntax } = this;
    for (const line of this.lines) {
      if (diagnostics.overwhelmed) return;
      const tokens = tokenize(line, syntax);
      let first = 0;
      for (; syntax.colonLabels && tokens[first]?.text.endsWith(":"); first++) {
        const label = sliceToken(tokens[first], 0, -1);
        diagnostics.attempt(() => this.label(label));
        if (first > 0 && syntax.oneLabelPerLine) {
          diagnostics.error(label, "a line has one label at most; put this one on the next line");
        }
      }
      const mnemonic = tokens[first];
      if (!mnemonic) continue;
      const before = fragments.length;
      if (diagnostics.attempt(() => handle({ mnemonic, operands: tokens.slice(first + 1) })))
        continue;
      // A wrong line must not make other lines' distances wrong, so it gets its likeliest size.
      const isDirective = mnemonic.text.startsWith(".");
      if (fragments.length === before && !isDirective) this.emit(mnemonic, 1, NO_WORDS);
    }
  }

  /** Adds `size` words, which `encode` gives once all addresses are known. */
  emit(token: Token, size: number, encode: Fragment["encode"]): Fragment {
    const fragment = { token, size, address: 0, offset: 0, encode };
    this.fragments.push(fragment);
    return fragment;
  }

  /** Names the address reached. */
  label(name: Token): Fragment {
    const place = this.emit(name, 0, NO_WORDS);
    this.symbols.define(name, place);
    return place;
  }

  /** Goes on at an address, which must not lie behind. */
  moveTo(token: Token, address: number): void {
    this.fragments.push({
      token,
      size: 0,
      address: 0,
      offset: 0,
      movesTo: address,
      encode: NO_WORDS,
    });
  }

  /** Gives every fragment and label its address. Only branch relaxation needs to call it. */
  layOut(): void {
    layOut(this.fragments, this.cpu.memory, this.origin);
  }

  /** The number of the register that a token names. Throws if it is anything else. */
  register(token: Token): number {
    return readName(this.cpu.instructions.registerOperands[0], token, this.syntax);
  }

  /** A token's value as a number in a range. Throws if it is anything else. */
  number(token: Token, range: Range, what?: string): number {
    const value = this.syntax.parseNumber(token.text);
    if (value === undefined) throw new SourceError(token, `expected a number, not "${token.text}"`);
    return checkRange(token, value, range, what);
  }

  /** A number that fits a word, or a label, which stands for its address. */
  numberOrLabel(token: Token): Value {
    if (this.symbols.isName(token.text)) return () => this.symbols.addressOf(token);
    if (this.syntax.parseNumber(token.text) === undefined) {
      throw new SourceError(token, `expected a number or a label, not "${token.text}"`);
    }
    const value = this.number(token, WORD_RANGE);
    return () => value;
  }
}
