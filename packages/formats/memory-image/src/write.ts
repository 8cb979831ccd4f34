import { hexWord } from "@scrapyard/core-bus";
import { writeCoe } from "./formats/coe.ts";
import { writeIntelHex } from "./formats/intel-hex.ts";
import { writeLogisim } from "./formats/logisim.ts";
import { writeMif } from "./formats/mif.ts";
import { writeRaw } from "./formats/raw.ts";
import { writeMemb } from "./formats/readmem.ts";
import { writeWordFile } from "./formats/word-file.ts";
import {
  type ByteOrder,
  ImageError,
  type ImageFormat,
  MAX_IMAGE_WORDS,
  type MemoryImage,
} from "./image.ts";

/** Options of {@link writeImage}. */
export interface WriteImageOptions {
  /** Pads the image to this many words. */
  readonly depth?: number | undefined;
  /** The word for gaps and padding; 0 if left out. */
  readonly fill?: number | undefined;
  /** `big` if left out. */
  readonly byteOrder?: ByteOrder | undefined;
}

/** `image` may have gaps; `filled` is the same words without any. */
type TextWriter = (image: MemoryImage, filled: readonly number[], order: ByteOrder) => string[];

const TEXT_WRITERS: Readonly<Record<Exclude<ImageFormat, "raw">, TextWriter>> = {
  memh: (_, filled) => filled.map(hexWord),
  memb: ({ entry }, filled) => writeMemb(filled, entry),
  coe: ({ entry }, filled) => writeCoe(filled, entry),
  mif: ({ entry }, filled) => writeMif(filled, entry),
  ihex: (image, _, order) => writeIntelHex(image, 2, order),
  "ihex-words": (image, _, order) => writeIntelHex(image, 1, order),
  logisim: ({ entry }, filled) => writeLogisim(filled, entry),
  schwap: writeWordFile,
};

function fillGaps({ words }: MemoryImage, { depth, fill = 0 }: WriteImageOptions): number[] {
  const length = depth ?? words.length;
  if (!Number.isInteger(length) || length < 0 || length > MAX_IMAGE_WORDS) {
    throw new ImageError(`a depth is 0 to ${MAX_IMAGE_WORDS} words, not ${length}`);
  }
  const needed = words.findLastIndex((word) => word !== undefined) + 1;
  if (needed > length) {
    throw new ImageError(`the image needs ${needed} words, more than the depth of ${length}`);
  }
  return Array.from({ length }, (_, address) => (words[address] ?? fill) & 0xffff);
}

/**
 * The bytes of an image file. Intel HEX and `schwap` keep gaps unless there is a depth or a fill;
 * the others hold every word from address 0 on. `memh` and `raw` have no place for the entry.
 */
export function writeImage(
  image: MemoryImage,
  format: ImageFormat,
  options: WriteImageOptions = {},
): Uint8Array {
  const { depth, fill, byteOrder = "big" } = options;
  const filled = fillGaps(image, options);
  if (format === "raw") return writeRaw(filled, byteOrder);
  const keepsGaps = depth === undefined && fill === undefined;
  const lines = TEXT_WRITERS[format](
    keepsGaps ? image : { ...image, words: filled },
    filled,
    byteOrder,
  );
  return new TextEncoder().encode(lines.map((line) => `${line}\n`).join(""));
}
