// Bare digits do not say their radix or their width. What is guessed of them gets a warning.
import { hasFields } from "./fields.ts";
import { READMEM_COMMENTS } from "./formats/readmem.ts";
import { ImageError, type TextFormat } from "./image.ts";
import { type ImageText, lineTokens, tokens } from "./image-text.ts";

/** A reading, with what makes it doubtful, if anything. */
type Reading = readonly [format: TextFormat, doubt?: string | false];

const SAMPLED_WORDS = 256;
/** Fewer words than this say nothing of a memory's width. */
const FEWEST_BYTES = 4;
const HEX_EXTENSIONS: readonly string[] = [".memh", ".hex"];
/** Tools write hex and binary alike under these. */
const LIST_EXTENSIONS: readonly string[] = [".dat", ".mem"];

const taken = (radix: string, own: TextFormat, other: string, otherFormat: TextFormat): string =>
  `the digits are taken for ${radix}; give --from ${own} if that is right, or --from ${otherFormat} if they are ${other}`;
const TAKEN_FOR_BINARY = taken("binary", "memb", "hex", "memh");
const HEX_NOT_BINARY = taken("hex", "memh", "binary", "memb");

/** The digits of a file, without its comments and addresses. */
class Digits {
  readonly code: string;
  readonly sample: readonly string[];

  constructor(code: string) {
    this.code = code.replace(/@\S*|_/g, "");
    this.sample = this.code.trimStart().split(/\s+/, SAMPLED_WORDS).filter(Boolean);
  }

  /** Whether every word of the sample has this many digits. */
  have(count: number): boolean {
    return this.sample.length > 0 && this.sample.every(({ length }) => length === count);
  }

  /** Hex words are mostly padded to one width, and mostly have a letter somewhere. */
  get mayBeDecimal(): boolean {
    return !/[^\d\s]/.test(this.code) && /[1-9]\d/.test(this.code) && !this.have(4);
  }
}

function readBinaryDigits(digits: Digits, extension: string): Reading {
  const { code } = digits;
  const isNamedHex = HEX_EXTENSIONS.includes(extension);
  if (extension === ".memb") return ["memb"];
  if (hasFields(lineTokens(code))) {
    // Four fields of four digits are also four hex words.
    if (!digits.have(4)) return ["memb"];
    return isNamedHex ? ["memh", HEX_NOT_BINARY] : ["memb", TAKEN_FOR_BINARY];
  }
  // Too large for a hex word, or padded as no hex word is.
  if (/1\S{4}|\S{9}/.test(code) || extension === ".mif") {
    return ["memb", !digits.have(16) && TAKEN_FOR_BINARY];
  }
  if (isNamedHex || !/1\S/.test(code)) return ["memh"];
  // What comes through a pipe in just the form that we write is most likely ours.
  const isOurs = extension === "" && digits.have(4) && !/\S[ \t]+\S/.test(code);
  if (isOurs || LIST_EXTENSIONS.includes(extension)) return ["memh", HEX_NOT_BINARY];
  throw new ImageError("this file can be read two ways: its digits may be hex or binary", [
    "memh",
    "memb",
  ]);
}

function doubtHex(digits: Digits, extension: string): string | false {
  if (digits.mayBeDecimal && !HEX_EXTENSIONS.includes(extension)) {
    return taken("hex", "memh", "decimal", "decimal");
  }
  const bits = digits.have(8) ? 32 : digits.have(2) && digits.sample.length >= FEWEST_BYTES && 8;
  return (
    bits !== false &&
    `${bits / 4} digits a word look like a memory of ${bits} bits, but each is taken for a 16-bit word; give --from memh if that is right`
  );
}

function readDigits(digits: Digits, extension: string): Reading {
  const { code, sample } = digits;
  const allBinary = !/[^01xz\s]/i.test(code);
  const isDecimal = digits.have(5) && sample.every((word) => /^\d+$/.test(word));
  if (isDecimal && extension !== ".memh" && (!allBinary || extension === ".dat")) {
    if (allBinary) return ["decimal", taken("decimal", "decimal", "binary", "memb")];
    return ["decimal", !/[1-9]\d{4}/.test(code) && taken("decimal", "decimal", "hex", "memh")];
  }
  if (allBinary) return readBinaryDigits(digits, extension);
  // A binary file with a wrong digit gets binary's message.
  const long = sample.filter((word) => /^[01xz]{9}/i.test(word));
  if (long.length * 2 >= sample.length) return ["memb"];
  return ["memh", doubtHex(digits, extension)];
}

function warnAtFirstWord(source: ImageText, code: string, doubt: Reading[1]): void {
  const [first] = tokens(code, /[^\s,;]+/g);
  if (doubt && first) source.warn(first, doubt);
}

/** Binary and decimal digits are hex digits too, so the words' widths and the extension have to tell. */
export function recogniseDigits(source: ImageText, extension: string): TextFormat {
  const code = source.without(READMEM_COMMENTS);
  const [format, doubt] = readDigits(new Digits(code), extension);
  warnAtFirstWord(source, code, doubt);
  return format;
}

/** Warns if a bare list with commas, which is read as hex, may be decimal. */
export function doubtCommaList(source: ImageText): void {
  const code = source.without(/;.*/g);
  const digits = new Digits(code.replaceAll(",", " "));
  const mayBeDecimal = digits.mayBeDecimal && !digits.have(16);
  warnAtFirstWord(source, code, mayBeDecimal && taken("hex", "coe", "decimal", "decimal"));
}
