import { hexWord } from "@scrapyard/core-bus";
import type { MemoryMap } from "@scrapyard/cpu";
import type { Diagnostics } from "./diagnostics.ts";
import type { Token } from "./token.ts";

/** A run of words whose values may have to wait for the labels' addresses. A label is an empty one. */
export interface Fragment {
  /** Where it is written, for the source map and for errors. */
  readonly token: Token;
  /** How many words it has. Branch relaxation changes this, and lays out again. */
  size: number;
  /** Set by each layout. */
  address: number;
  /** Set by each layout: how many words lie between the origin and it. */
  offset: number;
  /** For `.org`: the address to go on at. */
  readonly movesTo?: number;
  /** For words that the assembler adds by itself: what they are. */
  readonly note?: string;
  /** Its `size` words. Called after the last layout, unless its line has failed; it may throw a `SourceError`. */
  encode(address: number): readonly number[];
}

/** How many words lie between two addresses, which may have holes between them; 0 if it goes back. */
function wordsBetween(memory: MemoryMap, from: number, to: number): number {
  if (to <= from) return 0;
  const words = (to - from) / memory.step;
  return memory.advance(from, words) === to ? words : memory.indexOf(to) - memory.indexOf(from);
}

/** Gives every fragment its address from the sizes as they stand. */
export function layOut(fragments: readonly Fragment[], memory: MemoryMap, origin: number): void {
  let address = origin;
  let offset = 0;
  for (const fragment of fragments) {
    fragment.address = address;
    fragment.offset = offset;
    const gap = wordsBetween(memory, address, fragment.movesTo ?? 0);
    address = memory.advance(address, gap + fragment.size);
    offset += gap + fragment.size;
  }
}

/** Reports each `.org` that goes back, and the first line that memory has no room for. */
export function checkLayout(
  fragments: readonly Fragment[],
  capacity: number,
  diagnostics: Diagnostics,
  what = "the program",
): void {
  for (const { token, address, offset, size, movesTo = address } of fragments) {
    if (movesTo < address) {
      diagnostics.error(
        token,
        `cannot go back to 0x${hexWord(movesTo)}: ${what} has already reached 0x${address.toString(16).padStart(4, "0")}`,
      );
    }
    if (size > 0 && offset + size > capacity) {
      diagnostics.error(token, `${what} does not fit: memory has room for ${capacity} words`);
      return;
    }
  }
}
