import type { MeaningContext } from "@scrapyard/cpu";
import { PORTS, REGISTERS } from "./registers.ts";
import { memory } from "./scaler.ts";

const ports = (name: string): string[] => Array.from({ length: PORTS }, (_, port) => name + port);

/** What the meanings in the instruction table share. */
export const context: MeaningContext = {
  registers: REGISTERS,
  memory,
  files: { IN: ports("in"), OUT: ports("out") },
  selfJump: "loops",
  before: "let taken = 0; let destination = 0; if (delay) pc = target",
  after: "delay = taken; target = destination",
  definitions: `
# The first four of each 32 words from 0x500 to 0x5ff are the ports.
def isPort(address) = address & 0xff1c == 0x500
def load(address) = isPort(address) ? IN[address & 3] : M[address]
def store(address, x) { if (isPort(address)) OUT[address & 3] = x; else M[address] = x }
# A jump takes effect after the next instruction.
def jump(to) { if (to == pc && !delay) halt; taken = 1; destination = to }
`,
};
