import type { MemoryMap } from "@scrapyard/cpu";

// Memory is 16 pages of 1,024 words: 0x0000-0x03FF, 0x1000-0x13FF, and so on.
const PAGE_BITS = 0xf000;
const GAP_BITS = 0x0c00;
const WORD_BITS = 0x03ff;
const ADDRESS_BITS = PAGE_BITS | WORD_BITS;
const MEMORY_WORDS = 0x4000;

/** The last word of memory, where the procedure stack starts. */
export const STACK_BASE: number = ADDRESS_BITS;

export function indexOf(address: number): number {
  return ((address & PAGE_BITS) >> 2) | (address & WORD_BITS);
}

function addressOf(index: number): number {
  return ((index << 2) & PAGE_BITS) | (index & WORD_BITS);
}

/** How pc and sp count up. Filling the gap's bits sends a carry straight on to the page. */
export function next(address: number): number {
  return ((address | GAP_BITS) + 1) & ADDRESS_BITS;
}

/** How sp counts down. */
export function prev(address: number): number {
  return ((address & ADDRESS_BITS) - 1) & ADDRESS_BITS;
}

/** The address checker: an access must not fall between pages, nor under the stack's top item. */
export function isForbidden(address: number, sp: number): boolean {
  return (address & GAP_BITS) !== 0 || address > sp;
}

export const memory: MemoryMap = {
  words: MEMORY_WORDS,
  step: 1,
  origin: 0,
  capacity: MEMORY_WORDS,
  indexOf,
  addressOf,
  advance: (address, count) => addressOf(indexOf(address) + count),
};
