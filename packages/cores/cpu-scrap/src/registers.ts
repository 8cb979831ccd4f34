import { flagRegister, type Register } from "@scrapyard/cpu";

export const MEMORY_WORDS = 0x4000;
export const ADDRESS_MASK = MEMORY_WORDS - 1;

/** The twelve words at the top of memory where the MIDI receiver leaves key presses. */
export const NOTE_SLOTS = { first: 0x3ff4, last: 0x3fff } as const;

export const GENERAL_REGISTERS = 16;
export const REGISTER_NAMES: readonly string[] = Array.from(
  { length: GENERAL_REGISTERS },
  (_, n) => `r${n}`,
);

// Slots of the state's registers; r0 to r15 come first.
export const PC = 16;
export const FLAGS = 17;
export const NOTE = 18;
export const NOTE_READY = 19;

// Bits of the flags register.
export const CARRY = 1;
export const HIGHER = 2;
export const OVERFLOW = 4;
export const ZERO = 8;
export const GREATER = 16;

export const REGISTERS: readonly Register[] = [
  ...REGISTER_NAMES.map((name, slot) => ({ name, slot })),
  { name: "pc", slot: PC, bits: 14, role: "pc" },
  flagRegister("c", FLAGS, CARRY, "Carry or borrow"),
  flagRegister("l", FLAGS, HIGHER, "The last compare found rdest greater, unsigned"),
  flagRegister("f", FLAGS, OVERFLOW, "Signed overflow"),
  flagRegister("z", FLAGS, ZERO, "Zero, or equal"),
  flagRegister("n", FLAGS, GREATER, "The last compare found rdest greater, signed"),
  { name: "note", slot: NOTE, role: "input", help: "MIDI latch: note number × 256 + velocity" },
  {
    name: "noteready",
    slot: NOTE_READY,
    bits: 1,
    role: "input",
    help: "The latch holds a key press that is not yet stored",
  },
];

/** The address of the highest note slot that holds 0, or -1 if all are taken. */
export function freeNoteSlot(memory: Uint16Array): number {
  for (let address: number = NOTE_SLOTS.last; address >= NOTE_SLOTS.first; address--) {
    if (memory[address] === 0) return address;
  }
  return -1;
}
