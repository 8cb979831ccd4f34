import { checkFileSize, type Diagnostic, decodeText } from "@scrapyard/text";
import { readCoe } from "./formats/coe.ts";
import { readIntelHex } from "./formats/intel-hex.ts";
import { readLogisim } from "./formats/logisim.ts";
import { readMif } from "./formats/mif.ts";
import { readRaw } from "./formats/raw.ts";
import { readMemb, readReadmem } from "./formats/readmem.ts";
import { readWordFile } from "./formats/word-file.ts";
import {
  type ByteOrder,
  type InputFormat,
  MAX_IMAGE_WORDS,
  type MemoryImage,
  type TextFormat,
} from "./image.ts";
import { ImageText } from "./image-text.ts";
import { recogniseText } from "./recognise.ts";
import { textUnlessRaw } from "./text-or-binary.ts";

/** Options of {@link readImage}. */
export interface ReadImageOptions {
  /** The file's name, for its extension and for messages. */
  readonly file?: string | undefined;
  /** Recognised if left out. */
  readonly format?: InputFormat | undefined;
  /** `big` if left out. */
  readonly byteOrder?: ByteOrder | undefined;
}

/** An image as it was read from a file. */
export interface ImageFile extends MemoryImage {
  readonly format: InputFormat;
  readonly warnings: readonly Diagnostic[];
}

type TextReader = (source: ImageText, order: ByteOrder) => MemoryImage;

const TEXT_READERS: Readonly<Record<TextFormat, TextReader>> = {
  memh: (source) => readReadmem(source, 16),
  memb: readMemb,
  decimal: (source) => readReadmem(source, 10),
  coe: readCoe,
  mif: readMif,
  ihex: (source, order) => readIntelHex(source, 2, order),
  "ihex-words": (source, order) => readIntelHex(source, 1, order),
  logisim: readLogisim,
  schwap: readWordFile,
};

/** The deepest image takes a little more than a file may have, at one of these lines for each word. */
const LONG_LINES = /^(?:\/\/.*\n)?(?:[01]{16}|:[\dA-F]{10,14})\n/;
const LONG_LINE_BYTES = 18;
const HEAD_BYTES = 64;

/** As `checkFileSize`, but with room for all that `writeImage` writes. `head` is the file's start. */
export function checkImageSize(size: number, head: Uint8Array): void {
  const hasLongLines = LONG_LINES.test(String.fromCharCode(...head.subarray(0, HEAD_BYTES)));
  if (!hasLongLines || size > MAX_IMAGE_WORDS * LONG_LINE_BYTES) checkFileSize(size);
}

/** Reads a memory image. Throws a `FileError` that names the cause, and the place if it has one. */
export function readImage(bytes: Uint8Array, options: ReadImageOptions = {}): ImageFile {
  const { file, byteOrder = "big" } = options;
  checkImageSize(bytes.length, bytes);
  const raw = (): ImageFile => ({ ...readRaw(bytes, byteOrder), format: "raw", warnings: [] });
  if (options.format === "raw") return raw();
  const text = options.format ? decodeText(bytes) : textUnlessRaw(bytes, file);
  if (text === undefined) return raw();
  const source = new ImageText(text, file);
  const format = options.format ?? recogniseText(source, file);
  return { ...TEXT_READERS[format](source, byteOrder), format, warnings: source.warnings };
}
