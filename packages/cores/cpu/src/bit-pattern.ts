const WORD_BITS = 16;

const PART = /([a-z])\[(\d\d?)(?::(\d\d?))?\]/g;

/** For each field with numbered parts, such as `i[2:0]`: the numbers of its bits, from the left. */
type Numbers = Map<string, number[]>;

/** One sign for each bit. A numbered part becomes its letter as often as it has bits. */
function signsOf(pattern: string, numbers: Numbers): string {
  const spelt = pattern.replace(PART, (_, letter: string, high: string, low = high) => {
    const [first, last] = [Number(high), Number(low)];
    const length = Math.abs(first - last) + 1;
    const own = Array.from({ length }, (_, index) => first + index * Math.sign(last - first));
    numbers.set(letter, [...(numbers.get(letter) ?? []), ...own]);
    return letter.repeat(length);
  });
  return spelt.replace(/[\s_]/g, "");
}

/** Each field's places, with those of its capitals first. */
function placesOf(signs: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const letters of [/[A-Z]/g, /[a-z]/g]) {
    while (letters.test(signs)) {
      const place = letters.lastIndex - 1;
      const field = signs[place].toLowerCase();
      const known = places.get(field);
      if (known) known.push(place);
      else places.set(field, [place]);
    }
  }
  return places;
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
    const numbers: Numbers = new Map();
    const signs = signsOf(pattern, numbers);
    if (!/^([-01a-zA-Z]{16}){1,2}$/.test(signs)) {
      throw new Error(
        `the pattern "${pattern}" must have 16 or 32 of 0, 1, - and letters, not ${[...signs].length}`,
      );
    }
    this.size = signs.length / WORD_BITS;
    const wordOf = (digits: string, word: number): number =>
      Number.parseInt(digits.slice(word * WORD_BITS, (word + 1) * WORD_BITS), 2);
    const ones = signs.replace(/[^1]/g, "0");
    this.mask = wordOf(signs.replaceAll("0", "1").replace(/[^1]/g, "0"), 0);
    this.match = wordOf(ones, 0);
    this.constant = this.size === 1 ? [this.match] : [this.match, wordOf(ones, 1)];
    const places = placesOf(signs);
    for (const [field, own] of numbers) {
      const fromLeft = places.get(field) ?? [];
      const found = fromLeft.map((_, index) => own.indexOf(fromLeft.length - 1 - index));
      if (found.includes(-1)) {
        throw new Error(
          `the pattern "${pattern}" must have each of ${field}[${fromLeft.length - 1}:0] once`,
        );
      }
      places.set(
        field,
        found.map((index) => fromLeft[index]),
      );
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
