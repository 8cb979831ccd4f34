// The fast engine's ALU. Each function returns the flag word; all but `compare` write register d.
import { FLAG } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;

const SIGN = 0x8000;

const signed = (word: number): number => (word << 16) >> 16;

/** The flags that depend on the true signed result of an addition. */
const signFlags = (exact: number): number =>
  (exact !== signed(exact) ? OVERFLOW : 0) | (exact < 0 ? NEGATIVE : 0);

/** The result of a logic operation or a shift. */
export const assign = (r: Uint16Array, d: number, result: number): number => {
  r[d] = result;
  return (result & 0xffff) === 0 ? ZERO : 0;
};

export const add = (r: Uint16Array, d: number, b: number, carryIn: number): number => {
  const a = r[d];
  const sum = a + b + carryIn;
  const flags = assign(r, d, sum) | (a > b ? LOW : 0);
  if ((a | b | sum) < SIGN) return flags;
  return flags | (sum > 0xffff ? CARRY : 0) | signFlags(signed(a) + signed(b) + carryIn);
};

export const compare = (a: number, b: number): number => {
  if (a === b) return ZERO;
  // Words of one sign are in the same order signed and unsigned, and their difference fits.
  if ((a ^ b) < SIGN) return a > b ? CARRY | LOW | NEGATIVE : 0;
  const exact = signed(a) - signed(b);
  return (a > b ? CARRY | LOW : NEGATIVE) | (exact !== signed(exact) ? OVERFLOW : 0);
};

export const subtract = (r: Uint16Array, d: number, b: number): number => {
  const a = r[d];
  r[d] = a - b;
  return compare(a, b);
};

export const multiply = (r: Uint16Array, d: number, b: number): number => {
  r[d] = Math.imul(r[d], b);
  return 0;
};

export const shiftRightSigned = (r: Uint16Array, d: number, amount: number): number =>
  assign(r, d, signed(r[d]) >> (amount & 15));
