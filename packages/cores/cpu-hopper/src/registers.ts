import type { CpuState, Register } from "@scrapyard/cpu";
import { STACK_BASE } from "./addresses.ts";

export const REGISTER_NAMES: readonly string[] =
  "t0 t1 t2 t3 t4 t5 t6 t7 s0 s1 v0 v1 s2 at ra dp".split(" ");

/** Slots of the state's registers; the sixteen that instructions can name come first. */
export const SLOT = {
  T0: 0,
  V0: 10,
  RA: 14,
  PC: 16,
  SP: 17,
  FLAG: 18,
  ARGUMENT: 19,
  IRQ: 20,
  RESET_PC: 21,
  /** No register: 1 once there has been an interrupt. */
  INTERRUPTED: 22,
} as const;

export const FAULT = { OVERFLOW: "overflow", SEGMENT: "segment-fault" } as const;

const CONVENTIONS: Readonly<Record<string, string>> = {
  t0: "An interrupt puts the argument here",
  v0: "The result, which the board displays",
  at: "Pseudo-instructions keep their immediate here",
  ra: "The return address",
  dp: "The data stack's pointer, by convention",
};

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({ name, slot, help: CONVENTIONS[name] })),
  { name: "pc", slot: SLOT.PC, role: "pc" },
  {
    name: "sp",
    slot: SLOT.SP,
    reset: STACK_BASE,
    help: "The procedure stack's top item. No instruction can name it",
  },
  {
    name: "flag",
    slot: SLOT.FLAG,
    bits: 3,
    role: "flag",
    help: "The last cmp: 4 less, 2 equal, 1 greater",
  },
  { name: "argument", slot: SLOT.ARGUMENT, role: "input", help: "The number on the board's dial" },
  { name: "irq", slot: SLOT.IRQ, bits: 1, role: "input", help: "An I/O interrupt is pending" },
  { name: "resetpc", slot: SLOT.RESET_PC, role: "input", help: "Where an interrupt starts" },
  { name: "display", slot: SLOT.V0, role: "output", help: "Always equal to v0", write: () => {} },
];

/** Whether the CPU has taken an interrupt yet. Its board shows the CPU's output from then on. */
export function hasBeenInterrupted({ registers }: CpuState): boolean {
  return registers[SLOT.INTERRUPTED] !== 0;
}
