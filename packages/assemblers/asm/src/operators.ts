import { SourceError, type Token } from "./token.ts";

type Operation = (left: number, right: number, at: Token) => number;

const LONGEST_SHIFT = 32;

function divisor(value: number, at: Token): number {
  if (value === 0) throw new SourceError(at, "this divides by zero");
  return value;
}

function powerOfTwo(count: number, at: Token): number {
  if (count >= 0 && count <= LONGEST_SHIFT) return 2 ** count;
  throw new SourceError(at, `a shift must be by 0 to ${LONGEST_SHIFT} bits, not ${count}`);
}

/** The operators between two values, loosest first, as in C. JavaScript's own would cut to 32 bits. */
export const OPERATOR_LEVELS: readonly ReadonlyMap<string, Operation>[] = (
  [
    { "|": (left, right) => Number(BigInt(left) | BigInt(right)) },
    { "^": (left, right) => Number(BigInt(left) ^ BigInt(right)) },
    { "&": (left, right) => Number(BigInt(left) & BigInt(right)) },
    {
      "<<": (left, right, at) => left * powerOfTwo(right, at),
      ">>": (left, right, at) => Math.floor(left / powerOfTwo(right, at)),
    },
    { "+": (left, right) => left + right, "-": (left, right) => left - right },
    {
      "*": (left, right) => left * right,
      "/": (left, right, at) => Math.trunc(left / divisor(right, at)),
      "%": (left, right, at) => left % divisor(right, at),
    },
  ] as Record<string, Operation>[]
).map((level) => new Map(Object.entries(level)));

/** The operators before a value. */
export const SIGNS: ReadonlyMap<string, (value: number) => number> = new Map([
  ["+", (value: number): number => value],
  ["-", (value: number): number => 0 - value],
  // The complement of a word is a word: ~0xff00 is 0x00ff, and not a number too low to store.
  [
    "~",
    (value: number): number => (value >= 0x8000 && value <= 0xffff ? 0xffff - value : -1 - value),
  ],
]);

/** The value, if it is small enough to be exact. */
export function exact(value: number, at: Token): number {
  if (!Number.isSafeInteger(value))
    throw new SourceError(at, "this value is too large to work with");
  // Adding 0 turns -0 into 0.
  return value + 0;
}
