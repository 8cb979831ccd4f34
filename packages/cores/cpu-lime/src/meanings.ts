import type { MeaningContext } from "@scrapyard/cpu";
import { memory, REGISTER_NAMES, REGISTERS } from "./registers.ts";

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: REGISTERS,
  memory,
  files: { R: REGISTER_NAMES },
  selfJump: "halts",
  definitions: `
def wide = ui << 3 | i
`,
};
