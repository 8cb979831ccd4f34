import { FLAG } from "./registers.ts";

const { CARRY, GREATER, HIGHER, OVERFLOW, ZERO } = FLAG;

const anyOf =
  (mask: number) =>
  (flags: number): boolean =>
    (flags & mask) !== 0;
const noneOf =
  (mask: number) =>
  (flags: number): boolean =>
    (flags & mask) === 0;

/** In the order of their codes. Codes 14 and 15 have no name and never hold. */
const CONDITIONS = {
  eq: anyOf(ZERO),
  ne: noneOf(ZERO),
  cs: anyOf(CARRY),
  cc: noneOf(CARRY),
  hi: anyOf(HIGHER),
  ls: noneOf(HIGHER),
  gt: anyOf(GREATER),
  le: noneOf(GREATER),
  fs: anyOf(OVERFLOW),
  fc: noneOf(OVERFLOW),
  lo: noneOf(HIGHER | ZERO),
  hs: anyOf(HIGHER | ZERO),
  lt: noneOf(GREATER | ZERO),
  ge: anyOf(GREATER | ZERO),
};

export const CONDITION_NAMES: readonly string[] = Object.keys(CONDITIONS);

/** For each value of the flags register: bit k is set if condition k holds. */
export const CONDITIONS_BY_FLAGS: Uint16Array = Uint16Array.from({ length: 32 }, (_, flags) =>
  Object.values(CONDITIONS).reduce((bits, holds, code) => bits | (Number(holds(flags)) << code), 0),
);
