import type { MeaningContext } from "@scrapyard/cpu";
import { memory, REGISTER_NAMES, REGISTERS } from "./registers.ts";

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: REGISTERS,
  memory,
  files: { R: REGISTER_NAMES },
  selfJump: "halts",
  definitions: `
def result(x) { R[d] = x; z = unsigned(x) == 0; c = 0; f = 0; l = 0; n = 0 }
def add(a, b) { result(a + b); f = signed(a) + signed(b) != signed(a + b) }
def addu(a, b) { result(a + b); c = a + b > 0xffff }
def sub(a, b) { result(a - b); c = a < unsigned(b); f = signed(a) - signed(b) != signed(a - b) }
def cmp(a, b) { z = a == unsigned(b); l = a > unsigned(b); n = signed(a) > signed(b); c = 0; f = 0 }
def holds(k) = [z, !z, c, !c, l, !l, n, !n, f, !f, !(l | z), l | z, !(n | z), n | z][k]
`,
};
