import type { Program } from "@scrapyard/asm";
import type { Cpu, Loadable } from "@scrapyard/cpu";

/** Something loaded, with what tells its own words from the zeros that only fill a gap. */
export interface Loaded extends Loadable, Partial<Pick<Program, "lines">> {
  /** Of an image: the words that it really gives, by their index in memory. */
  readonly footprint?: readonly number[];
}

const DATA_LINE = /^\s*(?:[^\s:]+:\s*)*(?:\.(?:word|space|ascii)|[-+]?\d)/i;

/**
 * Where in `words` an `.org` has left a gap before data. A gap before code is a way to that code,
 * so it stays part of the program.
 */
function gapsBeforeData({ memory }: Cpu, { origin, lines = [] }: Loaded): Set<number> {
  const gaps = new Set<number>();
  let reached = 0;
  const placed = lines.filter(({ words }) => words.length > 0);
  for (const { address, words, text } of placed.sort((a, b) => a.address - b.address)) {
    const offset = memory.indexOf(address) - memory.indexOf(origin);
    if (reached < offset && DATA_LINE.test(text)) while (reached < offset) gaps.add(reached++);
    reached = Math.max(reached, offset + words.length);
  }
  return gaps;
}

/** The words of memory that count as loaded, by their index. */
export function footprintOf(cpu: Cpu, loaded: Loaded): number[] {
  const { memory } = cpu;
  const presets = [...(loaded.presets?.keys() ?? [])].map((address) => memory.indexOf(address));
  if (loaded.footprint) return [...loaded.footprint, ...presets];
  const words = Array.from(loaded.words);
  // The source map is built on demand, and only zeros can be a gap.
  const gaps = words.includes(0) ? gapsBeforeData(cpu, loaded) : undefined;
  return [...words.keys()]
    .filter((offset) => !gaps?.has(offset))
    .map((offset) => memory.indexOf(memory.advance(loaded.origin, offset)))
    .concat(presets);
}
