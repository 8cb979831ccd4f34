const WORD_BITS = 16;

const PART = /([a-z])\[(\d\d?)(?::(\d\d?))?\]|[^\s_]/gu;

interface Bit {
  readonly sign: string;
  /** Of a field's bits, those of higher rank are the higher, and else those to the left. */
  readonly rank: number;
  readonly isNumbered: boolean;
}

function readBits(pattern: string): Bit[] {
  return [...pattern.matchAll(PART)].flatMap(([sign, letter, high, low = high]): Bit | Bit[] => {
    if (!letter) return { sign, rank: Number(/[A-Z]/.test(sign)), isNumbered: false };
    const [first, last] = [Number(high), Number(low)];
    return Array.from({ length: Math.abs(first - last) + 1 }, (_, index) => ({
      sign: letter,
      rank: first + index * Math.sign(last - first),
      isNumbered: true,
    }));
  });
}

/** Field values by their letter in a pattern. */
export type Fields = Readonly<Record<string, number>>;

/**
 * An instruction's bits, such as `0000 dddd 0101 ssss`, for one word or two. `0` and `1` identify
 * the instruction, `-` is ignored and written as 0, and a letter is a bit of that field. Capitals
 * are a field's high bits where those lie to the right of its low bits. A field in more pieces
 * numbers them, as in `i[5] i[2:0] i[4:3]`. Spaces are for the eye.
 */
export class BitPattern {
  /** How many words it has. */
  readonly size: number;
  /** Which bits of the first word identify the instruction. */
  readonly mask: number;
  /** What those bits are. */
  readonly match: number;
  private readonly constant: readonly number[];
  /** For each field, where its bits are, highest first, counted from the left. */
  readonly places: ReadonlyMap<string, readonly number[]>;

  constructor(pattern: string) {
    const parts = readBits(pattern);
    const bits = parts.map(({ sign }) => sign);
    if (!/^([-01a-zA-Z]{16}){1,2}$/.test(bits.join(""))) {
      throw new Error(
        `the pattern "${pattern}" must have 16 or 32 of 0, 1, - and letters, not ${bits.length}`,
      );
    }
    this.size = bits.length / WORD_BITS;
    const wordWhere = (word: number, wanted: string): number =>
      bits
        .slice(word * WORD_BITS, (word + 1) * WORD_BITS)
        .reduce((value, bit) => (value << 1) | Number(wanted.includes(bit)), 0);
    this.mask = wordWhere(0, "01");
    this.constant = Array.from({ length: this.size }, (_, word) => wordWhere(word, "1"));
    this.match = this.constant[0];
    const places = new Map<string, number[]>();
    for (const place of [...bits.keys()].sort((a, b) => parts[b].rank - parts[a].rank)) {
      const field = bits[place].toLowerCase();
      if (/[a-z]/.test(field)) places.set(field, [...(places.get(field) ?? []), place]);
    }
    for (const [field, list] of places) {
      const own = list.map((place) => parts[place]).reverse();
      const isWhole = own.every(({ rank, isNumbered }, bit) => isNumbered && rank === bit);
      if (!isWhole && own.some(({ isNumbered }) => isNumbered)) {
        throw new Error(
          `the pattern "${pattern}" must have each of ${field}[${own.length - 1}:0] once`,
        );
      }
    }
    this.places = places;
  }

  /** Whether a word is the first word of this instruction. */
  matches(word: number): boolean {
    return (word & this.mask) === this.match;
  }

  /** How many bits a field has; 0 if there is no such field. */
  width(field: string): number {
    return this.places.get(field)?.length ?? 0;
  }

  /** The words for these field values, each cut to its width. A missing field is 0. */
  encode(fields: Fields): number[] {
    const words = this.constant.slice();
    this.places.forEach((places, field) => {
      let value = fields[field] ?? 0;
      for (let index = places.length - 1; value !== 0 && index >= 0; index--, value >>= 1) {
        words[places[index] >> 4] |= (value & 1) << (15 - (places[index] & 15));
      }
    });
    return words;
  }

  /** The unsigned value of every field. A missing word is 0. */
  decode(words: ArrayLike<number>): Fields {
    const fields: Record<string, number> = {};
    for (const [field, places] of this.places) {
      fields[field] = places.reduce(
        (value, place) => (value << 1) | ((words[place >> 4] >> (15 - (place & 15))) & 1),
        0,
      );
    }
    return fields;
  }
}
