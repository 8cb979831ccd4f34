import { linearMemory, type MemoryMap, type Register, zeroRegister } from "@scrapyard/cpu";

const MEMORY_WORDS = 1024;

export const memory: MemoryMap = linearMemory({ words: MEMORY_WORDS });

export const REGISTER_NAMES: readonly string[] =
  "zero r0 r1 a0 a1 a2 a3 acc t0 t1 t2 s0 s1 cr sp ra".split(" ");

/** Slots of the state's registers; the sixteen that instructions can name come first. */
export const SLOT = { ZERO: 0, ACC: 7, CR: 13, RA: 15, PC: 16, INPUT: 17, READY: 18 } as const;

const DETAILS: Readonly<Record<string, Partial<Register>>> = {
  zero: zeroRegister("zero", SLOT.ZERO),
  r0: { help: "The result, by convention" },
  acc: { help: "The accumulator" },
  cr: { help: "Comparisons and pr write it, and branches test it" },
  sp: { help: "The stack pointer, which a program sets up itself" },
  ra: { help: "The return address, from srj" },
};

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({ name, slot, ...DETAILS[name] })),
  { name: "pc", slot: SLOT.PC, role: "pc" },
  { name: "input", slot: SLOT.INPUT, role: "input", help: "OutsideInput, which ri reads" },
  { name: "ready", slot: SLOT.READY, bits: 1, role: "input", help: "ProgramReady, which pr reads" },
];
