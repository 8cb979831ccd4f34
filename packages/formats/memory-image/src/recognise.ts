import { extensionOf } from "@scrapyard/text";
import { doubtCoe, doubtLogisim, recogniseDigits } from "./digits.ts";
import { recogniseIntelHex } from "./formats/intel-hex.ts";
import { MIF_COMMENTS } from "./formats/mif.ts";
import { ADDRESSED_LINE, READMEM_COMMENTS } from "./formats/readmem.ts";
import { PRESET_LINE, WORD_LINE } from "./formats/word-file.ts";
import { ImageError, type InputFormat, type TextFormat } from "./image.ts";
import { ImageText, lineTokens } from "./image-text.ts";
import { textUnlessRaw } from "./text-or-binary.ts";

const BY_EXTENSION: Readonly<Record<string, InputFormat>> = {
  ".memh": "memh",
  ".hex": "memh",
  ".dat": "memh",
  ".mem": "memh",
  ".memb": "memb",
  ".coe": "coe",
  ".mif": "mif",
  ".ihex": "ihex",
  ".bin": "raw",
};
const SAMPLED_LINES = 256;

function firstLines(code: string): string[] {
  const lines: string[] = [];
  for (const { text } of lineTokens(code)) if (lines.push(text) === SAMPLED_LINES) break;
  return lines;
}

/** Half is enough, so that a damaged file gets its own format's message. */
function mostly(items: readonly string[], ...patterns: RegExp[]): boolean {
  const matching = items.filter((item) => patterns.some((pattern) => pattern.test(item)));
  return items.length > 0 && matching.length * 2 >= items.length;
}

function codeLines(source: ImageText): string[] {
  return firstLines(source.without(READMEM_COMMENTS)).filter((line) => line[0] !== ";");
}

/** The formats whose text could be nothing else. */
function recogniseSignature(source: ImageText, lines: readonly string[]): TextFormat | undefined {
  if (/^v\d\.\d\s+(raw|hex)/i.test(lines[0] ?? "")) return "logisim";
  if (lines.some((line) => /^memory_initialization_/i.test(line))) return "coe";
  if (/^\s*(DEPTH|WIDTH|\w+_RADIX)\s*=/i.test(source.without(MIF_COMMENTS))) return "mif";
  return mostly(lines, /^:[\da-f]{2}/i) ? "ihex" : undefined;
}

/** The formats that are only lists of numbers. `memh` stands for bare digits in any radix. */
function recogniseList(lines: readonly string[]): TextFormat | undefined {
  if (mostly(lines, WORD_LINE, PRESET_LINE)) return "schwap";
  if (ADDRESSED_LINE.test(lines[0] ?? "")) return "memb";
  if (!mostly(lines, /^[\s\da-fxz_@,;]+$/i)) return undefined;
  return lines.some((line) => line.includes(",")) ? "coe" : "memh";
}

/** The format of a text file: by its content, then by its extension. */
export function recogniseText(source: ImageText, file: string | undefined): TextFormat {
  const extension = extensionOf(file);
  if (source.text.trim() === "") throw new ImageError("the file is empty");
  const lines = codeLines(source);
  const format =
    recogniseSignature(source, lines) ?? recogniseList(lines) ?? BY_EXTENSION[extension];
  if (format === "memh") return recogniseDigits(source, extension);
  if (format === "coe") doubtCoe(source);
  if (format === "logisim") doubtLogisim(source);
  if (format === "ihex") return recogniseIntelHex(source);
  if (format !== undefined && format !== "raw") return format;
  throw new ImageError(
    "this is a text file, but in no memory image format that is known",
    format ? [format] : [],
  );
}

/**
 * How far a file looks like a memory image, be it a damaged one: `certain` if it is binary or has
 * an image's extension or signature, `likely` if it is mostly a list of numbers.
 */
export function imageLikeness(bytes: Uint8Array, file?: string): "certain" | "likely" | "none" {
  if (extensionOf(file) in BY_EXTENSION) return "certain";
  const text = textUnlessRaw(bytes, file);
  if (text === undefined) return "certain";
  const source = new ImageText(text, file);
  const lines = codeLines(source);
  if (recogniseSignature(source, lines)) return "certain";
  return recogniseList(lines) ? "likely" : "none";
}
