// Verilog's $readmemh and $readmemb files (IEEE 1364), and the bare lists that look like them.
import { binaryWord } from "@scrapyard/core-bus";
import { checkingDigits, hasFields, joinFields } from "../fields.ts";
import type { MemoryImage } from "../image.ts";
import {
  entryComment,
  type ImageText,
  lineTokens,
  part,
  quote,
  type Radix,
  type Token,
  tokens,
} from "../image-text.ts";

/** Verilog's comments, and the `#` ones that scripts write. */
export const READMEM_COMMENTS: RegExp = /\/\/.*|#.*|\/\*[\s\S]*?\*\/|\/\*[\s\S]*/g;

/** A line of an assembler's listing: a hex address, then a binary word. */
export const ADDRESSED_LINE: RegExp = /^[\da-f]{4}:?[ \t]+[01]{16}$/i;

const UNKNOWN_DIGITS = /[xz]/gi;
const PAGE_WORDS = 1024;

/** A word of nothing but unknown digits, as `$writememh` gives for unused memory, is a gap. */
function readWord(source: ImageText, token: Token, radix: Radix): number | undefined {
  const digits = token.text.replaceAll("_", "");
  if (/^[xz]+$/i.test(digits)) return undefined;
  const known = /^0x[\da-f]/i.test(digits) ? digits : digits.replace(UNKNOWN_DIGITS, "0");
  if (known !== digits && !/[^\da-f]/i.test(known)) {
    source.warn(token, `the unknown digits of ${quote(token)} are read as 0`);
    return source.word({ ...token, text: known }, radix);
  }
  return source.bareWord({ ...token, text: digits }, radix);
}

function wordTokens(source: ImageText, code: string, radix: Radix): Iterable<Token> {
  const words = tokens(code, radix === 10 ? /[^\s,]+/g : /\S+/g);
  if (radix !== 2) return words;
  return hasFields(lineTokens(code))
    ? joinFields(source, lineTokens(code))
    : checkingDigits(source, words);
}

/** Reads words in one radix, with `@address` marks. */
export function readReadmem(source: ImageText, radix: Radix): MemoryImage {
  const code = source.without(READMEM_COMMENTS);
  const unclosed = source.text.lastIndexOf("/*");
  if (unclosed >= 0 && endsInComment(source.text)) {
    source.fail({ text: "/*", index: unclosed }, "this comment is never closed");
  }
  const words: (number | undefined)[] = [];
  let address = 0;
  let addressed = false;
  for (const token of wordTokens(source, code, radix)) {
    if (token.text.startsWith("@")) {
      if (token.text === "@") source.fail(token, "the address must follow @ without a space");
      address = source.address({ ...token, text: token.text.slice(1).replaceAll("_", "") }, 16);
      addressed = true;
    } else if (/^[\da-f]+:$/i.test(token.text)) {
      source.fail(token, `an address is written @${token.text.slice(0, -1)} in this format`);
    } else {
      source.checkSize(token, address + 1);
      words[address++] = readWord(source, token, radix);
    }
  }
  return { words, addressed, entry: source.entry(code.search(/\S/)) };
}

function endsInComment(text: string): boolean {
  let last = "";
  for (const [comment] of text.matchAll(READMEM_COMMENTS)) last = comment;
  return last.startsWith("/*") && !last.slice(2).endsWith("*/");
}

/**
 * Reads {@link ADDRESSED_LINE}s. Where the addresses go from the end of one 1,024-word page to the
 * start of a later one, what they skip is a hole in the address space, and takes no room.
 */
function readAddressedLines(source: ImageText, code: string): MemoryImage {
  const words: (number | undefined)[] = [];
  let next = 0;
  for (const line of lineTokens(code)) {
    if (!ADDRESSED_LINE.test(line.text)) {
      source.fail(line, "each line must have a four-digit hex address and 16 binary digits");
    }
    const address = source.address(part(line, 0, 4), 16);
    if (address < next) source.fail(part(line, 0, 4), "the addresses must rise");
    const skipsHole = next > 0 && next % PAGE_WORDS === 0 && address % PAGE_WORDS === 0;
    const gap = skipsHole ? 0 : address - next;
    words[words.length + gap] = source.word(part(line, line.text.length - 16), 2);
    next = address + 1;
  }
  return { words, addressed: true, entry: source.entry(code.search(/\S/)) };
}

/** Reads binary words, bare or each after its address. */
export function readMemb(source: ImageText): MemoryImage {
  const code = source.without(READMEM_COMMENTS);
  const [first] = lineTokens(code);
  return ADDRESSED_LINE.test(first?.text ?? "")
    ? readAddressedLines(source, code)
    : readReadmem(source, 2);
}

export function writeMemb(words: readonly number[], entry: number | undefined): string[] {
  return [...entryComment("//", entry), ...words.map(binaryWord)];
}
