import type { Program } from "@scrapyard/asm";

/** The original assembler's options `-b`, `-p` and `-v`. */
export interface DatOptions {
  /** `hex` if left out. */
  readonly base?: "hex" | "binary" | "decimal";
  /** Pads the file to this many lines. */
  readonly padTo?: number;
  /** The word to pad with; 0 if left out. */
  readonly padValue?: number;
}

const BASES = {
  hex: { radix: 16, digits: 4 },
  binary: { radix: 2, digits: 16 },
  decimal: { radix: 10, digits: 5 },
} as const;

/** The original assembler's output: one zero-padded word a line, and no addresses. */
export function formatDat(
  program: Pick<Program, "words"> & Partial<Pick<Program, "origin">>,
  { base = "hex", padTo = 0, padValue = 0 }: DatOptions = {},
): string {
  // The file starts at address 0, wherever an `.org` has put the first word.
  const words = new Array<number>(program.origin ?? 0).fill(0).concat(program.words);
  const { radix, digits } = BASES[base];
  const line = (word: number): string =>
    `${(word & 0xffff).toString(radix).toUpperCase().padStart(digits, "0")}\n`;
  return words.map(line).join("") + line(padValue).repeat(Math.max(0, padTo - words.length));
}
