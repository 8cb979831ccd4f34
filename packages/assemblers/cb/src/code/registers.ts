/** A register; one of `$h0` to `$h3` only together with its group. */
export interface Register {
  readonly name: string;
  readonly group?: number;
}

/** A word of a method's stack frame, counted from `$sp`. */
export interface Slot {
  readonly offset: number;
}

/** Where a variable lives. Two are the same place only if they are the same object. */
export type Location = Register | Slot;

const fixed = (...names: string[]): Register[] => names.map((name) => ({ name }));
const groups = (...numbers: number[]): Register[] =>
  numbers.flatMap((group) => [0, 1, 2, 3].map((index) => ({ name: `$h${index}`, group })));

export const [ZERO, STACK_POINTER, RETURN_ADDRESS] = fixed("$z0", "$sp", "$ra");
/** Holds a sum on its way. Nothing stays in it, nor in the next, from one step to another. */
export const ACCUMULATOR: Register = { name: "$a0" };
/** Holds a term that an instruction cannot reach where it is. */
export const OPERAND: Register = { name: "$a1" };
/** Points into a frame that is too large for the 4-bit offsets from `$sp`. */
export const FRAME_POINTER: Register = { name: "$t3" };

export const ARGUMENTS: readonly Register[] = groups(8);
export const RESULTS: readonly Register[] = groups(9);
/** Free for variables that are not needed after a call. */
export const TEMPORARIES: readonly Register[] = [
  ...fixed("$t0", "$t1", "$t2"),
  ...groups(0, 1, 2, 3),
];
/** Kept across a call, so a method that uses one saves it. */
export const SAVED: readonly Register[] = [...fixed("$s0", "$s1"), ...groups(4, 5, 6, 7)];

export function isSlot(location: Location): location is Slot {
  return "offset" in location;
}

/** Whether two registers are in different groups, so that no instruction can name both. */
export function clash(a: Register, b: Register): boolean {
  return a.group !== undefined && b.group !== undefined && a.group !== b.group;
}
