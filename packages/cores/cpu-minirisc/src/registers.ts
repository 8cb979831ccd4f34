import {
  evenProgramCounter,
  linearMemory,
  type MemoryMap,
  type Register,
  zeroRegister,
} from "@scrapyard/cpu";

export const memory: MemoryMap = linearMemory({ words: 0x8000, step: 2 });

/** x0 to x15. */
export const REGISTER_NAMES: readonly string[] =
  "zero ra sp in out t0 t1 t2 s0 s1 a0 a1 a2 a3 t3 at".split(" ");

/** Slots of the state's registers; x0 to x15 come first. */
export const SLOT = { ZERO: 0, RA: 1, IN: 3, PC: 16 } as const;

const DETAILS: Readonly<Record<string, Partial<Register>>> = {
  zero: zeroRegister("zero", SLOT.ZERO),
  ra: { help: "Return address: the only register that can be jumped through" },
  sp: { help: "Stack pointer" },
  in: { role: "input", readOnly: true, help: "Input latch; only the outside sets it" },
  out: { role: "output", help: "Output latch; an ordinary register that the outside can see" },
  s0: { help: "Also called fp" },
  at: { help: "Assembler temporary by name; the assembler never uses it" },
};

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({ name, slot, ...DETAILS[name] })),
  evenProgramCounter(SLOT.PC),
];
