import type { Register } from "@scrapyard/cpu";
import { REGIONS } from "./scaler.ts";

/** Slots of the state's registers. `IN` and `OUT` are each the first of four. */
export const SLOT = { ACC: 0, SP: 1, PC: 2, DELAY: 3, TARGET: 4, IN: 5, OUT: 9 } as const;

/** How many I/O registers there are. They hide the first physical words of the I/O region. */
export const PORTS = 4;

function ports(name: string, slot: number, role: Register["role"], verb: string): Register[] {
  return Array.from({ length: PORTS }, (_, port) => ({
    name: `${name}${port}`,
    slot: slot + port,
    role,
    help: `${verb} 0x${(REGIONS.io.first + port).toString(16)}`,
  }));
}

export const REGISTERS: readonly Register[] = [
  { name: "acc", slot: SLOT.ACC, help: "The accumulator" },
  { name: "sp", slot: SLOT.SP, reset: REGIONS.stack.last, help: "Only sbr moves it" },
  { name: "pc", slot: SLOT.PC, reset: REGIONS.code.first, role: "pc" },
  {
    name: "delay",
    slot: SLOT.DELAY,
    bits: 1,
    role: "flag",
    help: "The instruction at pc is the delay slot of a taken jump",
  },
  { name: "target", slot: SLOT.TARGET, help: "Where that jump goes after its slot" },
  ...ports("in", SLOT.IN, "input", "What a program reads at"),
  ...ports("out", SLOT.OUT, "output", "The last word stored at"),
];
