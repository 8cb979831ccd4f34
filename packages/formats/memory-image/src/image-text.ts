import { type Diagnostic, findLookalike, splitLines } from "@scrapyard/text";
import { ImageError, MAX_IMAGE_WORDS } from "./image.ts";

/** A piece of an image's text, with its offset. */
export interface Token {
  readonly text: string;
  readonly index: number;
}

/** The bases that image files write numbers in. */
export type Radix = 2 | 8 | 10 | 16;

const NUMERALS: Readonly<Record<Radix, { name: string; pattern: RegExp }>> = {
  2: { name: "binary", pattern: /^[01]+$/ },
  8: { name: "octal", pattern: /^[0-7]+$/ },
  10: { name: "decimal", pattern: /^-?\d+$/ },
  16: { name: "hex", pattern: /^[\da-f]+$/i },
};
const START_LINE_COMMENT = /\/\/[ \t]*PROGRAM START LINE.*/i;
const QUOTED_LENGTH = 24;
const MAX_WARNINGS = 10;

/** A token as a message shows it. */
export function quote({ text }: Token): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** The line that says where a program starts, or no line. {@link ImageText.entry} reads it. */
export function entryComment(marker: string, entry: number | undefined): string[] {
  return entry === undefined ? [] : [`${marker} entry at 0x${hexAddress(entry)}`];
}

/** An address as at least four hex digits. */
export function hexAddress(address: number): string {
  return address.toString(16).padStart(4, "0");
}

/** The text of an image file, with what its readers share: numbers, limits and placed messages. */
export class ImageText {
  /** With LF line ends and plain spaces. */
  readonly text: string;
  readonly warnings: Diagnostic[] = [];
  private readonly file: string | undefined;

  constructor(text: string, file: string | undefined) {
    this.text = splitLines(text).join("\n");
    this.file = file;
  }

  /** The text with spaces in place of comments, so that offsets still hold. */
  without(comments: RegExp): string {
    return this.text.replace(comments, (comment) => " ".repeat(comment.length));
  }

  /** The address in an `entry at 0x…` comment before the first word, or in the SCRAP assembler's. */
  entry(firstWord: number): number | undefined {
    const digits = /\bentry at 0x([\da-f]{1,5})\b/i.exec(this.text.slice(0, firstWord))?.[1];
    if (digits !== undefined) return Number.parseInt(digits, 16);
    const comment = START_LINE_COMMENT.exec(this.text);
    if (!comment) return undefined;
    const [text] = comment;
    const decimal = text.slice(text.lastIndexOf(":") + 1).trim();
    if (/^\d{1,5}$/.test(decimal)) return Number(decimal);
    const message =
      "this comment names no entry, as it does not end in a colon and a decimal address";
    this.warn({ text, index: comment.index }, message);
    return undefined;
  }

  /** A whole number from `min` to `max`; `what` names it in messages. */
  number(token: Token, radix: Radix, what: string, [min, max]: readonly [number, number]): number {
    const { name, pattern } = NUMERALS[radix];
    if (!pattern.test(token.text)) {
      const hint = /^0x/i.test(token.text) ? "; this format takes no 0x prefix" : "";
      this.fail(token, `${what} ${quote(token)} is not a ${name} number${hint}`);
    }
    const value = Number.parseInt(token.text, radix);
    if (value < min || value > max) {
      const reading = radix === 10 ? "" : `, and in ${name} this is ${value}`;
      this.fail(
        token,
        `${what} ${quote(token)} is out of range: the limit is ${min} to ${max}${reading}`,
      );
    }
    return value;
  }

  /** A 16-bit word. A decimal one may be negative. */
  word(token: Token, radix: Radix): number {
    const bits = token.text.length * Math.log2(radix);
    if (bits === 32 && NUMERALS[radix].pattern.test(token.text)) {
      const isWide = Number.parseInt(token.text, radix) > 0xffff;
      if (isWide) this.fail(token, `the word ${quote(token)} has 32 bits, but words must have 16`);
    }
    return this.number(token, radix, "the word", [radix === 10 ? -0x8000 : 0, 0xffff]) & 0xffff;
  }

  /** A word of a file that does not state its radix, so that one that is no hex word may be decimal. */
  bareWord(token: Token, radix: Radix): number {
    const isDecimalOnly = /^(-\d+|[1-9]\d{4})$/.test(token.text);
    const value = Number(token.text);
    if (radix === 16 && isDecimalOnly && value >= -0x8000 && value <= 0xffff) {
      this.fail(
        token,
        `the word ${quote(token)} is out of range: the limit is 0 to 65535, and the digits are taken for hex; give --from decimal if they are decimal`,
      );
    }
    return this.word(token, radix);
  }

  address(token: Token, radix: Radix, depth: number = MAX_IMAGE_WORDS): number {
    return this.number(token, radix, "the address", [0, depth - 1]);
  }

  /** Fails unless an image may have this many words. */
  checkSize(token: Token, words: number): void {
    if (words <= MAX_IMAGE_WORDS) return;
    this.fail(token, `the image is too large: the limit is ${MAX_IMAGE_WORDS} words`);
  }

  fail(token: Token, message: string): never {
    const cause = findLookalike(token.text)?.message ?? message;
    throw new ImageError(this.describe("error", token, cause));
  }

  failAtEnd(message: string): never {
    return this.fail({ text: "", index: this.text.length }, message);
  }

  warn(token: Token, message: string): void {
    if (this.warnings.length < MAX_WARNINGS) {
      this.warnings.push(this.describe("warning", token, message));
    }
  }

  private describe(severity: Diagnostic["severity"], token: Token, message: string): Diagnostic {
    const { text, file } = this;
    const linesBefore = text.slice(0, token.index).split("\n");
    const column = linesBefore[linesBefore.length - 1].length + 1;
    const [sourceLine] = text.slice(token.index - column + 1).split("\n", 1);
    const place = { file, line: linesBefore.length, column, length: token.text.length };
    return { ...place, severity, message, sourceLine };
  }
}

/** Each match of a global pattern in `code`, from the offset `start` on. */
export function* tokens(code: string, pattern: RegExp, start = 0): Generator<Token> {
  for (const { 0: text, index } of code.slice(start).matchAll(pattern)) {
    yield { text, index: start + index };
  }
}

/** Each line that is not blank, trimmed. */
export function* lineTokens(code: string): Generator<Token> {
  for (const { text, index } of tokens(code, /\S[^\n]*/g)) yield { text: text.trimEnd(), index };
}

/** The part of a token that lies between two offsets into it. */
export function part({ text, index }: Token, start: number, end?: number): Token {
  return { text: text.slice(start, end), index: index + start };
}
