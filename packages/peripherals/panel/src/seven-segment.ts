/** Segment a is the top one, b to f follow clockwise, and g is the middle. */
const SEGMENTS = "abcdefg";

/** What each hex digit lights. B and D are small letters, or they would look like 8 and 0. */
const HEX_DIGITS = [
  ...["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc"],
  ...["abcdefg", "abcdfg", "abcefg", "cdefg", "adef", "bcdeg", "adefg", "aefg"],
].map((lit) => [...lit].reduce((mask, segment) => mask | (1 << SEGMENTS.indexOf(segment)), 0));

/**
 * The lowest `count` hex digits of a whole number on seven-segment displays, leftmost first. In each
 * mask, bits 0 to 6 are the segments a to g, and 1 is lit.
 */
export function hexSegments(value: number, count: number): number[] {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`hex digits show a whole number from 0, not ${value}`);
  }
  return Array.from(
    { length: count },
    (_, place) => HEX_DIGITS[Math.floor(value / 16 ** (count - 1 - place)) % 16],
  );
}
