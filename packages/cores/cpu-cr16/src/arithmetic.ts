// The fast engine's ALU. Each function returns the flag word; all but `compare` write register d.
import { FLAG } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;

function signed(word: number): number {
  return (word << 16) >> 16;
}

/** The result of a logic operation or a shift. */
export function assign(r: Uint16Array, d: number, result: number): number {
  r[d] = result;
  return (result & 0xffff) === 0 ? ZERO : 0;
}

export function add(r: Uint16Array, d: number, b: number, carryIn: number): number {
  const a = r[d];
  const sum = a + b + carryIn;
  const exact = signed(a) + signed(b) + carryIn;
  const unsignedFlags = (sum > 0xffff ? CARRY : 0) | (a > b ? LOW : 0);
  const signedFlags = (exact !== signed(sum) ? OVERFLOW : 0) | (exact < 0 ? NEGATIVE : 0);
  return assign(r, d, sum) | unsignedFlags | signedFlags;
}

export function compare(a: number, b: number): number {
  if (a === b) return ZERO;
  const exact = signed(a) - signed(b);
  return (
    (a > b ? CARRY | LOW : 0) |
    (exact !== signed(exact) ? OVERFLOW : 0) |
    (exact > 0 ? NEGATIVE : 0)
  );
}

export function subtract(r: Uint16Array, d: number, b: number): number {
  const a = r[d];
  r[d] = a - b;
  return compare(a, b);
}

export function multiply(r: Uint16Array, d: number, b: number): number {
  r[d] = Math.imul(r[d], b);
  return 0;
}

export function shiftRightSigned(r: Uint16Array, d: number, amount: number): number {
  return assign(r, d, signed(r[d]) >> (amount & 15));
}
