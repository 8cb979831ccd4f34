import { anyFlag, conditionTable, type FlagTest, noFlag } from "@scrapyard/cpu";
import { FLAG } from "./registers.ts";

const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;

/** In the order of their codes. Code 15 has no name and never holds. */
export const CONDITIONS: readonly { name: string; help: string; holds: FlagTest }[] = [
  { name: "EQ", help: "If z", holds: anyFlag(ZERO) },
  { name: "NE", help: "If not z", holds: noFlag(ZERO) },
  { name: "CS", help: "If c", holds: anyFlag(CARRY) },
  { name: "CC", help: "If not c", holds: noFlag(CARRY) },
  { name: "FS", help: "If f", holds: anyFlag(OVERFLOW) },
  { name: "FC", help: "If not f", holds: noFlag(OVERFLOW) },
  { name: "LT", help: "If neither n nor z", holds: noFlag(NEGATIVE | ZERO) },
  { name: "LE", help: "If not n", holds: noFlag(NEGATIVE) },
  { name: "LO", help: "If neither l nor z", holds: noFlag(LOW | ZERO) },
  { name: "LS", help: "If not l", holds: noFlag(LOW) },
  { name: "GT", help: "If n", holds: anyFlag(NEGATIVE) },
  { name: "GE", help: "If n or z", holds: anyFlag(NEGATIVE | ZERO) },
  { name: "HI", help: "If l", holds: anyFlag(LOW) },
  { name: "HS", help: "If l or z", holds: anyFlag(LOW | ZERO) },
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
