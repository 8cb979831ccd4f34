import type { MeaningContext } from "@scrapyard/cpu";
import { CELLS, memory, REGISTERS } from "./registers.ts";

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: [
    ...CELLS,
    ...REGISTERS.filter(({ slot, role }) => slot >= CELLS.length || role === "pc"),
  ],
  memory,
  files: { R: CELLS.map(({ name }) => name) },
  selfJump: "loops",
  definitions: `
# R has the twelve fixed registers, and then four for each group. Register 3 is the pc.
def cell(n) = n + (n >= 12 ? 4 * group : 0)
def get(n) = n == 3 ? next : R[cell(n)]
# Group 10 holds constants. In group 11, registers 13 and 15 are the data of devices 0 and 1.
def isConstant(at) = at >> 2 == 3 + 10
def isData(at) = at | 2 == 15 + 4 * 11
def device(n) = n == 13 ? h0@11 : 0x10000 | h2@11
def send(n, x, early) {
  if (n == 13) out0 = x; else out1 = x
  if (early) IO[device(n), 1] = x; else IO[device(n)] = x
}
def put(n, x, early) {
  let at = cell(n)
  if (n == 3) pc = x
  else if (isData(at)) send(n, x, early)
  else if (n != 0 && !isConstant(at)) R[at] = x
}
# A result is written in the last clock, and an immediate after the first.
def result(x) { put(d, x, 0) }
def immediate() { put(s, i, 1) }
# A device gets one read strobe from an instruction that has used its input.
def strobe(n) { let unused = IO[device(n)] }
def used(x, y) {
  if (group == 11) { if (x == 13 || y == 13) strobe(13); if (x == 15 || y == 15) strobe(15) }
}
`,
};
