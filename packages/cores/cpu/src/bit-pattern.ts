const WORD_BITS = 16;

/** Field values by their letter in a pattern. */
export type Fields = Readonly<Record<string, number>>;

/**
 * An instruction's bits, such as `0000 dddd 0101 ssss`, for one word or two. `0` and `1` identify
 * the instruction, `-` is ignored and written as 0, and a letter is a bit of that field. Capitals
 * are a field's high bits where those lie to the right of its low bits. Spaces are for the eye.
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
    const bits = [...pattern.replace(/[\s_]/g, "")];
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
    for (const letters of [/[A-Z]/, /[a-z]/]) {
      bits.forEach((bit, place) => {
        const field = bit.toLowerCase();
        if (letters.test(bit)) places.set(field, [...(places.get(field) ?? []), place]);
      });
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
