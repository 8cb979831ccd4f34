import { evenProgramCounter, linearMemory, type MemoryMap, type Register } from "@scrapyard/cpu";

export const memory: MemoryMap = linearMemory({ words: 0x8000, step: 2 });

/** Slots of the state's registers; x0 to x7 come first. */
export const SLOT = { UI: 8, PC: 9 } as const;

const GENERAL: readonly Register[] = [
  { name: "ra", help: "Return address; an ordinary register, as there is no zero register" },
  { name: "sp", help: "Stack pointer; it holds a word address", reset: 0xffff },
  { name: "s0", help: "Saved by the callee" },
  { name: "t0" },
  { name: "t1" },
  { name: "t2" },
  { name: "a0", help: "First argument, and the result" },
  { name: "a1", help: "Second argument" },
].map((register, slot) => ({ ...register, slot }));

export const REGISTER_NAMES: readonly string[] = GENERAL.map(({ name }) => name);

export const REGISTERS: readonly Register[] = [
  ...GENERAL,
  {
    name: "ui",
    slot: SLOT.UI,
    bits: 13,
    help: "Upper immediate: bits 15:3 of every 3-bit immediate. Only lui changes it",
  },
  evenProgramCounter(SLOT.PC),
];
