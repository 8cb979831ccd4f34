// Intel's (Altera's) Memory Initialization File, as Quartus reads it.
import { hexWord } from "@scrapyard/core-bus";
import { areFields } from "../fields.ts";
import { MAX_IMAGE_WORDS, type MemoryImage } from "../image.ts";
import {
  entryComment,
  hexAddress,
  type ImageText,
  quote,
  type Radix,
  type Token,
  tokens,
} from "../image-text.ts";

export const MIF_COMMENTS: RegExp = /--.*|%[^%]*%/g;

const TOKEN = /\.\.|[=;:[\]]|[^\s=;:[\].,]+|\./g;
const RADIXES: Readonly<Record<string, Radix>> = { BIN: 2, OCT: 8, DEC: 10, UNS: 10, HEX: 16 };
/** Files fill a range and then override parts of it, but never this often. */
const MAX_WRITES = 4 * MAX_IMAGE_WORDS;

class MifReader {
  private readonly source: ImageText;
  private readonly stream: Iterator<Token>;
  private token: Token | undefined;
  private readonly words: (number | undefined)[] = [];
  private depth = 0;
  private addressRadix: Radix = 16;
  private dataRadix: Radix = 16;
  private writes = 0;

  constructor(source: ImageText) {
    this.source = source;
    this.stream = tokens(source.without(MIF_COMMENTS), TOKEN);
    this.token = this.stream.next().value;
  }

  read(): MemoryImage {
    while (!this.accept("CONTENT")) this.readSetting();
    const begin = this.expect("BEGIN");
    if (this.depth === 0) this.source.fail(begin, "DEPTH is missing before CONTENT");
    this.words.length = this.depth;
    while (!this.accept("END")) this.readEntry();
    return { words: this.words, addressed: true, entry: this.source.entry(begin.index) };
  }

  private readSetting(): void {
    const { source } = this;
    const key = this.take();
    this.expect("=");
    const value = this.take();
    switch (key.text.toUpperCase()) {
      case "DEPTH":
        this.depth = source.number(value, 10, "DEPTH", [1, MAX_IMAGE_WORDS]);
        break;
      case "WIDTH":
        if (Number(value.text) !== 16) source.fail(value, "WIDTH must be 16: words have 16 bits");
        break;
      case "ADDRESS_RADIX":
        this.addressRadix = this.radix(value);
        break;
      case "DATA_RADIX":
        this.dataRadix = this.radix(value);
        break;
      default:
        source.fail(key, `${quote(key)} is not DEPTH, WIDTH, ADDRESS_RADIX or DATA_RADIX`);
    }
    this.expect(";");
  }

  /** `a : d0 d1;` stores from a on; `[a..b] : d0 d1;` repeats the values over the range. */
  private readEntry(): void {
    const { source, words } = this;
    const isRange = this.accept("[");
    const place = this.take();
    const first = source.address(place, this.addressRadix, words.length);
    const rangeEnd = isRange ? this.readRangeEnd() : undefined;
    this.expect(":");
    const values = this.readValues().map((value) => source.word(value, this.dataRadix));

    const count = rangeEnd === undefined ? values.length : rangeEnd - first + 1;
    if (count < 1) source.fail(place, "the range ends before it starts");
    if (values.length > count)
      source.fail(place, "there are more values than the range has room for");
    if (first + count > words.length)
      source.fail(place, `the values run past DEPTH, ${words.length}`);
    this.writes += count;
    if (this.writes > MAX_WRITES) {
      source.fail(place, `the ranges are too large: the limit is ${MAX_WRITES} words in all`);
    }
    for (let index = 0; index < count; index++)
      words[first + index] = values[index % values.length];
  }

  /** An entry's values, with a word's binary fields as one. */
  private readValues(): Token[] {
    const values: Token[] = [];
    do values.push(this.take());
    while (!this.accept(";") && values.length <= MAX_IMAGE_WORDS);
    if (this.dataRadix !== 2 || !areFields(values)) return values;
    const [first] = values;
    if (this.source.warnings.length === 0) {
      const message = `fields that add up to 16 bits are read as one word, though by the MIF format these are ${values.length} words; take out the spaces for Quartus`;
      this.source.warn(first, message);
    }
    return [{ ...first, text: values.map(({ text }) => text).join("") }];
  }

  private readRangeEnd(): number {
    this.expect("..");
    const last = this.source.address(this.take(), this.addressRadix, this.words.length);
    this.expect("]");
    return last;
  }

  private radix(token: Token): Radix {
    const names = Object.keys(RADIXES).join(", ");
    return (
      RADIXES[token.text.toUpperCase()] ?? this.source.fail(token, `a radix is one of ${names}`)
    );
  }

  private take(): Token {
    const token = this.token ?? this.source.failAtEnd("END is missing: the file may be cut short");
    this.token = this.stream.next().value;
    return token;
  }

  private accept(text: string): boolean {
    const found = this.token?.text.toUpperCase() === text;
    if (found) this.take();
    return found;
  }

  private expect(text: string): Token {
    const token = this.take();
    if (token.text.toUpperCase() === text) return token;
    return this.source.fail(token, `expected "${text}", not ${quote(token)}`);
  }
}

export function readMif(source: ImageText): MemoryImage {
  return new MifReader(source).read();
}

export function writeMif(words: readonly number[], entry: number | undefined): string[] {
  return [
    ...entryComment("--", entry),
    `DEPTH = ${Math.max(1, words.length)};`,
    "WIDTH = 16;",
    "ADDRESS_RADIX = HEX;",
    "DATA_RADIX = HEX;",
    "CONTENT BEGIN",
    ...words.map((word, address) => `${hexAddress(address)} : ${hexWord(word)};`.toUpperCase()),
    "END;",
  ];
}
