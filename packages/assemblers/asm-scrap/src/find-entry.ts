import { scrap } from "@scrapyard/cpu-scrap";
import { PAGE_WORDS } from "./page-zero.ts";
import { DEFAULT_SCRATCH } from "./translation.ts";

function fieldsIf(mnemonic: string, word: number): Readonly<Record<string, number>> | undefined {
  const instruction = scrap.instructions.decode(word);
  return instruction?.mnemonic === mnemonic ? instruction.bits.decode([word]) : undefined;
}

/** The earlier words that the code fetches as the assembler does: by `movi`, then `load`. */
function loadedSlots(words: readonly number[]): Set<number> {
  const slots = new Set<number>();
  for (let address = 0; address + 1 < words.length; address++) {
    const movi = fieldsIf("movi", words[address]);
    const load = movi && fieldsIf("load", words[address + 1]);
    if (!load || load.a !== movi.d || movi.i >= address) continue;
    if (load.a === load.d || load.a === DEFAULT_SCRATCH.rx) slots.add(movi.i);
  }
  return slots;
}

/** A table in order of definition has rising addresses. The pool follows it. */
function afterRisingTable(words: readonly number[], loaded: ReadonlySet<number>): number {
  const isAddress = (slot: number): boolean =>
    words[slot] >= (words[slot - 1] ?? 1) && words[slot] <= words.length;
  // No label lies before the entry.
  const limit = Math.min(PAGE_WORDS, words.length - 1, isAddress(0) ? words[0] : PAGE_WORDS);
  let entry = 0;
  while (entry < limit && isAddress(entry)) entry++;
  while (entry < limit && loaded.has(entry)) entry++;
  const isUsed = words[0] === entry || [...loaded].some((slot) => slot < entry);
  return isUsed ? entry : 0;
}

/**
 * The team's assembler wrote its table in no order. It reaches at least to the last address that
 * the code loads, or that could not run as an instruction.
 */
function afterUnorderedTable(words: readonly number[], loaded: ReadonlySet<number>): number {
  let entry = 0;
  let lowest = Math.min(PAGE_WORDS, words.length - 1);
  for (let slot = 0; slot < lowest && words[slot] > slot && words[slot] <= words.length; slot++) {
    lowest = Math.min(lowest, words[slot]);
    const isSurelyTable = loaded.has(slot) || !scrap.instructions.decode(words[slot]);
    if (isSurelyTable || lowest === slot + 1) entry = slot + 1;
  }
  return entry;
}

/**
 * Where the code starts in a program's bare words: after what looks like a jump table (addresses
 * within the program) and a literal pool (words that the code loads), or else at 0. It is a guess,
 * as any word can also be an instruction.
 */
export function findEntry(words: readonly number[]): number {
  const loaded = loadedSlots(words);
  return Math.max(afterRisingTable(words, loaded), afterUnorderedTable(words, loaded));
}
