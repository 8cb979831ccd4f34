import { flagRegister, linearMemory, type MemoryMap, type Register } from "@scrapyard/cpu";

export const MEMORY_WORDS = 0x4000;

export const memory: MemoryMap = linearMemory({ words: MEMORY_WORDS });

/** The twelve words at the top of memory where the MIDI receiver leaves key presses. */
export const NOTE_SLOTS = { first: 0x3ff4, last: 0x3fff } as const;

export const GENERAL_REGISTERS = 16;
export const REGISTER_NAMES: readonly string[] = Array.from(
  { length: GENERAL_REGISTERS },
  (_, n) => `r${n}`,
);

/** Slots of the state's registers; r0 to r15 come first. */
export const SLOT = { PC: 16, FLAGS: 17, NOTE: 18, NOTE_READY: 19 } as const;
/** Bits of the flags register. */
export const FLAG = { CARRY: 1, HIGHER: 2, OVERFLOW: 4, ZERO: 8, GREATER: 16 } as const;

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({ name, slot })),
  { name: "pc", slot: SLOT.PC, bits: 14, role: "pc" },
  flagRegister("c", SLOT.FLAGS, FLAG.CARRY, "Carry or borrow"),
  flagRegister("l", SLOT.FLAGS, FLAG.HIGHER, "The last compare found rdest greater, unsigned"),
  flagRegister("f", SLOT.FLAGS, FLAG.OVERFLOW, "Signed overflow"),
  flagRegister("z", SLOT.FLAGS, FLAG.ZERO, "Zero, or equal"),
  flagRegister("n", SLOT.FLAGS, FLAG.GREATER, "The last compare found rdest greater, signed"),
  {
    name: "note",
    slot: SLOT.NOTE,
    role: "input",
    help: "MIDI latch: note number × 256 + velocity",
  },
  {
    name: "noteready",
    slot: SLOT.NOTE_READY,
    bits: 1,
    role: "input",
    help: "The latch holds a key press that is not yet stored",
  },
];

/** The address of the highest note slot that holds 0, or -1 if all are taken. */
export function freeNoteSlot(memory: Uint16Array): number {
  for (let address: number = NOTE_SLOTS.last; address >= NOTE_SLOTS.first; address--) {
    if (memory[address % memory.length] === 0) return address;
  }
  return -1;
}
