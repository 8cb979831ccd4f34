import { type Diagnostic, FileError } from "@scrapyard/text";

/** The formats that can be both read and written. */
export const IMAGE_FORMATS = [
  "memh",
  "memb",
  "coe",
  "mif",
  "ihex",
  "ihex-words",
  "logisim",
  "raw",
  "schwap",
] as const;

/** One of {@link IMAGE_FORMATS}. */
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** What can be read: also a bare list of decimal numbers. */
export type InputFormat = ImageFormat | "decimal";

/** The formats that are read from text. */
export type TextFormat = Exclude<InputFormat, "raw">;

/** Which byte of a word comes first in `raw` and Intel HEX: the high one is `big`. */
export type ByteOrder = "big" | "little";

/** No depth, run count or address may take an image past this many words. */
export const MAX_IMAGE_WORDS: number = 1 << 20;

/** The contents of a memory. Every address counts 16-bit words, as an HDL's array index does. */
export interface MemoryImage {
  /** The words from address 0 on, with `undefined` in gaps. */
  readonly words: readonly (number | undefined)[];
  /** Whether the addresses are meant. If not, the words are a list that may lie anywhere. */
  readonly addressed?: boolean | undefined;
  /** Where execution starts, from a start record or an `entry at 0x…` comment. */
  readonly entry?: number | undefined;
  /** The addresses that a `schwap` word file marks with `*`. */
  readonly breakpoints?: readonly number[] | undefined;
}

/** An image cannot be read, or cannot be written as asked. */
export class ImageError extends FileError {
  /** The formats to choose from, where naming one would settle the matter. */
  readonly candidates: readonly InputFormat[];

  constructor(cause: string | Diagnostic, candidates: readonly InputFormat[] = []) {
    super(cause);
    this.name = "ImageError";
    this.candidates = candidates;
  }
}

/** Neighbouring words, with the address of the first. */
export interface Run {
  readonly start: number;
  readonly words: readonly number[];
}

/** The stretches of an image between its gaps, lowest first. */
export function runsOf({ words }: MemoryImage): Run[] {
  const runs: { start: number; words: number[] }[] = [];
  words.forEach((word, address) => {
    if (word === undefined) return;
    if (words[address - 1] === undefined) runs.push({ start: address, words: [] });
    runs[runs.length - 1].words.push(word);
  });
  return runs;
}
