import {
  type Assembly,
  type Fragment,
  SourceError,
  sliceToken,
  type Token,
  tokenize,
} from "@scrapyard/asm";
import { addressValue, type PoolValue } from "./values.ts";

/** `movi` loads one byte, so that is how far it can point. */
export const PAGE_WORDS = 256;
const LONGEST_DISPLACEMENT = 255;

/** The label that a line defines if it is a lone `.name`. */
export function tableLabel(tokens: readonly Token[]): Token | undefined {
  const [token] = tokens;
  if (tokens.length !== 1 || !token.text.startsWith(".")) return undefined;
  return sliceToken(token, 1);
}

/** The first 256 words of a program: the jump table, then the literal pool. */
export class PageZero {
  private readonly assembly: Assembly;
  private readonly words: Fragment[] = [];
  private readonly slots = new Map<string, number>();
  /** The latest return address that has a word, as a count of words emitted before it. */
  private anchor: { slot: number; position: number } | undefined;

  /** Builds the jump table, which must be whole before the pool can follow it. */
  constructor(assembly: Assembly) {
    this.assembly = assembly;
    for (const line of assembly.lines) {
      const label = line.code.includes(".") && tableLabel(tokenize(line, assembly.syntax));
      if (label) this.addToTable(label);
    }
  }

  /** The address of the word that holds a value. */
  slotFor(token: Token, { key, word }: PoolValue, region = "literal pool"): number {
    let slot = this.slots.get(key);
    if (slot === undefined) {
      slot = this.add(token, `${region}: ${token.text}`, word);
      this.slots.set(key, slot);
    }
    return slot;
  }

  /**
   * A return address as a pool word plus a displacement, so that nearby calls share one word.
   * `position` counts the words before the return address; `address` gives it after layout.
   */
  returnAddress(
    token: Token,
    position: number,
    address: () => number,
  ): { slot: number; displacement: number } {
    if (!this.anchor || position - this.anchor.position > LONGEST_DISPLACEMENT) {
      this.anchor = { slot: this.add(token, "literal pool: a return address", address), position };
    }
    return { slot: this.anchor.slot, displacement: position - this.anchor.position };
  }

  /** After `.org`, counts of words no longer give distances. */
  forgetAnchor(): void {
    this.anchor = undefined;
  }

  /** Puts the table and the pool before the program, and the entry after them. */
  finish(): void {
    const { assembly, words } = this;
    const token = assembly.fragments[0]?.token;
    if (!token) return;
    assembly.entry = { token, note: "entry", size: 0, address: 0, offset: 0, encode: () => [] };
    assembly.fragments.unshift(...words, assembly.entry);
  }

  private addToTable(label: Token): void {
    const value = addressValue(this.assembly, label);
    if (this.assembly.diagnostics.attempt(() => this.slotFor(label, value, "jump table"))) return;
    // A label too many is an error on its own line, and not on those that use it.
    this.slots.set(value.key, 0);
  }

  private add(token: Token, note: string, word: () => number): number {
    if (this.words.length === PAGE_WORDS) {
      throw new SourceError(
        token,
        `the jump table and the literal pool are full: together they hold ${PAGE_WORDS} words (bcond, br and liw need none, and a "name:" label needs one only if jmp, call or li uses it)`,
      );
    }
    return (
      this.words.push({ token, note, size: 1, address: 0, offset: 0, encode: () => [word()] }) - 1
    );
  }
}
