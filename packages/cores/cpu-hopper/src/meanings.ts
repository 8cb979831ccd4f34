import type { MeaningContext } from "@scrapyard/cpu";
import { memory } from "./addresses.ts";
import { REGISTER_NAMES, REGISTERS } from "./registers.ts";

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: REGISTERS,
  memory,
  files: { R: REGISTER_NAMES },
  selfJump: "halts",
  before: "check(pc); next = up(pc)",
  definitions: `
# Addresses have a gap in bits 11:10, which pc and sp count across.
def up(address) = (address | 0x0c00) + 1 & 0xf3ff
def down(address) = (address & 0xf3ff) - 1 & 0xf3ff
def check(address) {
  if (address & 0x0c00) fault "segment-fault"
  if (address > sp) fault "segment-fault"
}
def load(address) { check(address); return M[address] }
def store(address, x) { check(address); M[address] = x }
# The field s is a register's number and then LM, which makes it an address.
def src {
  let x = R[s >> 1]
  if (s[0]) { x = load(x); cycles += 1 }
  return unsigned(x)
}
def exact(x) { if (x != signed(x)) fault "overflow"; R[r] = x }
def compare(difference) { flag = difference[15] ? 4 : difference == 0 ? 2 : 1 }
def secondWord() { check(next); next = up(next) }
`,
};
