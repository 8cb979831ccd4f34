import { SourceError, type Token } from "./token.ts";

/** The limits of a value, both included. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** What a data word may be written as: signed or unsigned. */
export const WORD_RANGE: Range = { min: -32768, max: 65535 };

/** Returns an address of a byte-addressed memory if a word lies there; otherwise throws. */
export function checkEven(token: Token, address: number): number {
  if (address % 2 === 0) return address;
  throw new SourceError(token, `${token.text} is odd; words lie at even addresses`);
}

/** Returns the value if it is in range; otherwise throws an error that states the range. */
export function checkRange(
  token: Token,
  value: number,
  { min, max }: Range,
  what = "the value",
): number {
  if (value >= min && value <= max) return value;
  const shown = String(value) === token.text ? token.text : `${token.text} (${value})`;
  throw new SourceError(token, `${shown} is out of range: ${what} must be ${min} to ${max}`);
}
