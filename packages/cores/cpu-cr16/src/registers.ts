import {
  type CpuState,
  flagRegister,
  linearMemory,
  type MemoryMap,
  type Register,
} from "@scrapyard/cpu";

export const memory: MemoryMap = { ...linearMemory({ words: 0x10000 }), externalWords: 0x10000 };

/** Register 15 has no name but `rsp`. */
export const REGISTER_NAMES: readonly string[] = [
  ...Array.from({ length: 15 }, (_, n) => `r${n}`),
  "rsp",
];

/** Slots of the state's registers; r0 to r14 come first. */
export const SLOT = { RSP: 15, PC: 16, FLAGS: 17 } as const;
/** Bits of the flag word of `LSF` and `SSF`. */
export const FLAG = { CARRY: 1, LOW: 2, OVERFLOW: 4, ZERO: 8, NEGATIVE: 16 } as const;
export const FLAG_MASK = 0b11111;

/** The clock-level registers. `data` and `extData` are the outputs of the two memories. */
export const LATCHES = {
  instruction: 0,
  data: 1,
  extData: 2,
  target: 3,
  queueFull: 4,
  queueRegister: 5,
  queueValue: 6,
} as const;

/** A finished instruction shows its result, though that may not have reached the register file. */
function readThroughQueue({ registers, latches }: CpuState, slot: number): number {
  const queued = latches[LATCHES.queueFull] && latches[LATCHES.queueRegister] === slot;
  return queued ? latches[LATCHES.queueValue] : registers[slot];
}

/** Lands the queued write, and reads the word at `pc` as the last clock of an instruction does. */
export function settle({ registers, latches, memory }: CpuState): void {
  if (latches[LATCHES.queueFull])
    registers[latches[LATCHES.queueRegister]] = latches[LATCHES.queueValue];
  latches[LATCHES.queueFull] = 0;
  latches[LATCHES.data] = memory[registers[SLOT.PC] & (memory.length - 1)];
}

const HELP: Readonly<Record<string, string>> = {
  r10: "By convention, a routine's result",
  r11: "By convention, the first of up to four arguments",
  rsp: "Points at the next free word of the stack, which grows down",
};

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({
    name,
    slot,
    ...(name in HELP && { help: HELP[name] }),
    read: (state: CpuState) => readThroughQueue(state, slot),
  })),
  { name: "pc", slot: SLOT.PC, role: "pc" },
  flagRegister("c", SLOT.FLAGS, FLAG.CARRY, "Carry of an addition; after a subtraction, as l"),
  flagRegister("l", SLOT.FLAGS, FLAG.LOW, "The second operand was lower than rdest, unsigned"),
  flagRegister("f", SLOT.FLAGS, FLAG.OVERFLOW, "Signed overflow"),
  flagRegister("z", SLOT.FLAGS, FLAG.ZERO, "Zero, or equal"),
  flagRegister(
    "n",
    SLOT.FLAGS,
    FLAG.NEGATIVE,
    "The true sum was negative; after a subtraction, rdest was greater, signed",
  ),
];
