import { anyFlag, conditionTable, noFlag } from "@scrapyard/cpu";
import { FLAG } from "./registers.ts";

const { CARRY, GREATER, HIGHER, OVERFLOW, ZERO } = FLAG;

/** In the order of their codes. Codes 14 and 15 have no name and never hold. */
const CONDITIONS = {
  eq: anyFlag(ZERO),
  ne: noFlag(ZERO),
  cs: anyFlag(CARRY),
  cc: noFlag(CARRY),
  hi: anyFlag(HIGHER),
  ls: noFlag(HIGHER),
  gt: anyFlag(GREATER),
  le: noFlag(GREATER),
  fs: anyFlag(OVERFLOW),
  fc: noFlag(OVERFLOW),
  lo: noFlag(HIGHER | ZERO),
  hs: anyFlag(HIGHER | ZERO),
  lt: noFlag(GREATER | ZERO),
  ge: anyFlag(GREATER | ZERO),
};

export const CONDITION_NAMES: readonly string[] = Object.keys(CONDITIONS);

/** For each value of the flags register: bit k is set if condition k holds. */
export const CONDITIONS_BY_FLAGS: Uint16Array = conditionTable(Object.values(CONDITIONS), 5);
