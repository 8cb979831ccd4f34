const LESS = 0b100;
const EQUAL = 0b010;
const GREATER = 0b001;
const ALWAYS = 0b111;

/** The flag that `cmp` makes of a difference. Only the sign counts, even after an overflow. */
export function flagFor(difference: number): number {
  if (difference & 0x8000) return LESS;
  return difference === 0 ? EQUAL : GREATER;
}

/** Whether the condition code of an R or J instruction lets it be performed. */
export function conditionHolds(word: number, flag: number): boolean {
  return (word & ALWAYS) === ALWAYS || (word & flag) !== 0;
}
