import type { MeaningContext } from "@scrapyard/cpu";
import { memory, REGISTER_NAMES, REGISTERS } from "./registers.ts";

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: REGISTERS,
  memory,
  files: { R: REGISTER_NAMES },
  selfJump: "loops",
  definitions: `
def result(x) { R[d] = x; z = unsigned(x) == 0; c = 0; l = 0; f = 0; n = 0 }
def add(a, b, carry) {
  let exact = signed(a) + signed(b) + carry
  result(exact)
  c = a + unsigned(b) + carry > 0xffff; l = a > unsigned(b); f = exact != signed(exact); n = exact < 0
}
def compare(a, b) {
  let exact = signed(a) - signed(b)
  z = exact == 0; l = a > unsigned(b); c = l; f = exact != signed(exact); n = exact > 0
}
def subtract(a, b) { R[d] = a - b; compare(a, b) }
def push(x) { M[rsp] = x; rsp = rsp - 1 }
def pop() { rsp = rsp + 1; return M[rsp] }
# Only a branch or a jump halts by going to itself; a call or a return does not.
def jump(to) { pc = to; if (next == pc) halt }
`,
};
