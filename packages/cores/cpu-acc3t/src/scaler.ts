import { AddressDecoder } from "@scrapyard/core-bus";
import type { MemoryMap } from "@scrapyard/cpu";

/** A run of addresses, and the physical words from `base` on that repeat within it. */
export interface Region {
  readonly name: string;
  readonly first: number;
  readonly last: number;
  readonly base: number;
  readonly words: number;
}

/** The five regions into which the address scaler folds the 65,536 addresses. */
export const REGIONS: Readonly<Record<"os" | "io" | "globals" | "code" | "stack", Region>> = {
  os: { name: "OS", first: 0x0000, last: 0x04ff, base: 0x000, words: 32 },
  io: { name: "I/O", first: 0x0500, last: 0x05ff, base: 0x020, words: 32 },
  globals: { name: "globals", first: 0x0600, last: 0x07ff, base: 0x040, words: 64 },
  code: { name: "code", first: 0x0800, last: 0x17ff, base: 0x080, words: 384 },
  stack: { name: "stack", first: 0x1800, last: 0xffff, base: 0x200, words: 512 },
};

function buildScaler(): Uint16Array {
  const physical = new Uint16Array(0x10000);
  for (const { first, last, base, words } of Object.values(REGIONS)) {
    for (let address = first; address <= last; address++) {
      physical[address] = base + ((address - first) % words);
    }
  }
  return physical;
}

/** The address scaler, as a table: the physical word of every address. */
export const PHYSICAL: Uint16Array = buildScaler();

const byPhysicalWord = new AddressDecoder(
  Object.values(REGIONS).map((region) => ({
    name: region.name,
    first: region.base,
    last: region.base + region.words - 1,
    // The stack is used from the top of its region down, and the others from the bottom up.
    usualAddress: region === REGIONS.stack ? region.last + 1 - region.words : region.first,
  })),
);

export const memory: MemoryMap = {
  words: REGIONS.stack.base + REGIONS.stack.words,
  step: 1,
  origin: REGIONS.code.first,
  capacity: REGIONS.code.words,
  indexOf: (address) => PHYSICAL[address & 0xffff],
  addressOf(index) {
    const range = byPhysicalWord.select(index);
    if (!range) throw new RangeError(`acc3t has no physical word ${index}`);
    return range.usualAddress + index - range.first;
  },
  advance: (address, count) => address + count,
};
