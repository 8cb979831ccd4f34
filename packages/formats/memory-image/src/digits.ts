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
/** Fewer lines than this may start with rising numbers by chance. */
const FEWEST_ROWS = 3;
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

  /** Whether most words of the sample have this many digits. */
  mostlyHave(count: number): boolean {
    return this.sample.filter(({ length }) => length === count).length * 2 > this.sample.length;
  }

  /** Whether each line starts with its address, in words or bytes, as in a listing or a dump. */
  get hasAddressColumn(): boolean {
    const rows = this.code
      .trim()
      .split(/\s*\n\s*/, SAMPLED_WORDS)
      .map((row) => row.split(/\s+/, SAMPLED_WORDS));
    const words = rows[0].length - 1;
    const starts = rows.map(([first]) => Number.parseInt(first, 16));
    const risesBy = (step: number): boolean =>
      starts.every((start, row) => start === starts[0] + row * step);
    return words > 0 && rows.length >= FEWEST_ROWS && (risesBy(words) || risesBy(2 * words));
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
    return ["memb", !digits.mostlyHave(16) && TAKEN_FOR_BINARY];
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

function doubtWidth(digits: Digits, bitsPerDigit: number, format: TextFormat): string | false {
  const have = (bits: number): boolean => digits.have(bits / bitsPerDigit);
  const bits = have(32) ? 32 : have(8) && digits.sample.length >= FEWEST_BYTES && 8;
  return (
    bits !== false &&
    `${bits / bitsPerDigit} digits a word look like a memory of ${bits} bits, but each is taken for a 16-bit word; give --from ${format} if that is right`
  );
}

function doubtHex(digits: Digits, extension: string): string | false {
  if (digits.hasAddressColumn) {
    return "each line seems to start with an address, but that is taken for a word; put @ before the addresses, or give --from memh if they are words";
  }
  if (digits.mayBeDecimal && !HEX_EXTENSIONS.includes(extension)) {
    return taken("hex", "memh", "decimal", "decimal");
  }
  return doubtWidth(digits, 4, "memh");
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

/** Warns if a COE's words look too narrow or too wide, or if a bare list, read as hex, may be decimal. */
export function doubtCoe(source: ImageText): void {
  const radix = /memory_initialization_radix\s*=\s*(\d+)/i.exec(source.text)?.[1];
  const code = source.without(
    /^[ \t]*;.*|memory_initialization_vector\s*=|memory_initialization_radix\s*=\s*\d+\s*;|;.*/gim,
  );
  const digits = new Digits(code.replaceAll(",", " "));
  if (radix === undefined && digits.mayBeDecimal && !digits.have(16)) {
    warnAtFirstWord(source, code, taken("hex", "coe", "decimal", "decimal"));
  } else if (radix !== "10" && !hasFields(tokens(code, /[^\s,][^,\n]*/g))) {
    warnAtFirstWord(source, code, doubtWidth(digits, radix === "2" ? 1 : 4, "coe"));
  }
}

/** Logisim's `hex words` are padded to their memory's width. Warns if that is not 16 bits. */
export function doubtLogisim(source: ImageText): void {
  if (!/^\s*v3\.0\s+hex\s+words/i.test(source.text)) return;
  const code = source.without(/v3\.0.*|#.*|^\w+:/gim);
  warnAtFirstWord(source, code, doubtWidth(new Digits(code), 4, "logisim"));
}
