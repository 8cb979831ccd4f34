/** A branch condition: whether it holds for a word of flags. */
export type FlagTest = (flags: number) => boolean;

/** Holds if one of the flags under `mask` is set. */
export function anyFlag(mask: number): FlagTest {
  return (flags) => (flags & mask) !== 0;
}

/** Holds if every flag under `mask` is clear. */
export function noFlag(mask: number): FlagTest {
  return (flags) => (flags & mask) === 0;
}

/** For each value of `flagBits` flags: a word whose bit k is set if the kth of up to 16 tests holds. */
export function conditionTable(tests: readonly FlagTest[], flagBits: number): Uint16Array {
  // With a buffer of its own, even a small table has a fixed address that V8 can compile in.
  const table = new Uint16Array(new ArrayBuffer(2 << flagBits));
  for (const flags of table.keys()) {
    table[flags] = tests.reduce((bits, holds, code) => bits | (Number(holds(flags)) << code), 0);
  }
  return table;
}
