import { binaryWord, hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import { hopper } from "@scrapyard/cpu-hopper";

/** The original assembler's output: for each word, its address in hex, two tabs, and its bits. */
export function formatAddressedBinary({ origin, words }: Loadable): string {
  return Array.from(
    words,
    (word, index) => `${hexWord(hopper.memory.advance(origin, index))}\t\t${binaryWord(word)}\n`,
  ).join("");
}
