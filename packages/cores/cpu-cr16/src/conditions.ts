import { anyFlag, conditionTable, type FlagTest, noFlag } from "@scrapyard/cpu";
import { FLAG } from "./registers.ts";

const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;

interface Condition {
  readonly name: string;
  readonly help: string;
  /** As a meaning tests it; undefined if it always holds. */
  readonly meaning?: string;
  /** As the datapath tests it. */
  readonly holds: FlagTest;
}

/** In the order of their codes. Code 15 has no name and never holds. */
export const CONDITIONS: readonly Condition[] = [
  { name: "EQ", help: "If z", meaning: "z", holds: anyFlag(ZERO) },
  { name: "NE", help: "If not z", meaning: "!z", holds: noFlag(ZERO) },
  { name: "CS", help: "If c", meaning: "c", holds: anyFlag(CARRY) },
  { name: "CC", help: "If not c", meaning: "!c", holds: noFlag(CARRY) },
  { name: "FS", help: "If f", meaning: "f", holds: anyFlag(OVERFLOW) },
  { name: "FC", help: "If not f", meaning: "!f", holds: noFlag(OVERFLOW) },
  { name: "LT", help: "If neither n nor z", meaning: "!(n | z)", holds: noFlag(NEGATIVE | ZERO) },
  { name: "LE", help: "If not n", meaning: "!n", holds: noFlag(NEGATIVE) },
  { name: "LO", help: "If neither l nor z", meaning: "!(l | z)", holds: noFlag(LOW | ZERO) },
  { name: "LS", help: "If not l", meaning: "!l", holds: noFlag(LOW) },
  { name: "GT", help: "If n", meaning: "n", holds: anyFlag(NEGATIVE) },
  { name: "GE", help: "If n or z", meaning: "n | z", holds: anyFlag(NEGATIVE | ZERO) },
  { name: "HI", help: "If l", meaning: "l", holds: anyFlag(LOW) },
  { name: "HS", help: "If l or z", meaning: "l | z", holds: anyFlag(LOW | ZERO) },
  { name: "UC", help: "Always", holds: () => true },
];

/** For each flag word: bit k is set if condition k holds. */
export const CONDITIONS_BY_FLAGS: Uint16Array = conditionTable(
  CONDITIONS.map(({ holds }) => holds),
  5,
);

/** Whether a word is a `B` or a `J`. Only those halt by going to themselves; calls and returns do not. */
export function isBranchOrJump(word: number): boolean {
  return word >> 12 === 0xc || (word & 0xf0f0) === 0xf020;
}
