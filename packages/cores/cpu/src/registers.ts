import type { CpuState } from "./state.ts";

/** One named register, flag or I/O latch. */
export interface Register {
  /** The name that case files, `--set` and JSON output use. */
  readonly name: string;
  /** Its index in {@link CpuState.registers}. */
  readonly slot: number;
  readonly help?: string;
  /** The width; 16 if left out. */
  readonly bits?: number;
  /** For one that shares its slot: the place of its lowest bit there. */
  readonly shift?: number;
  /** Meanings that write to it change nothing, as for an input latch. */
  readonly readOnly?: boolean;
  /** The value that it is wired to, as for a zero register. Nothing can write to it. */
  readonly constant?: number;
  /** The value after reset; 0 if left out. */
  readonly reset?: number;
  /** Where a front end shows it; among the general registers if left out. */
  readonly role?: "pc" | "flag" | "input" | "output" | "banked";
  /** For a register that is not simply the word in its slot. */
  read?(state: CpuState): number;
  /** For a register that cannot be written, or not with every value. */
  write?(state: CpuState, value: number): void;
}

/** The largest value that a register holds. */
export function registerMaximum(register: Register): number {
  return 2 ** (register.bits ?? 16) - 1;
}

/** A register's value as a program would see it. */
export function readRegister(state: CpuState, register: Register): number {
  if (register.read) return register.read(state);
  const word = state.registers[register.slot];
  return register.shift === undefined ? word : (word >> register.shift) & registerMaximum(register);
}

/** Sets a register from outside, cutting the value to its width. */
export function writeRegister(state: CpuState, register: Register, value: number): void {
  const { slot, shift, constant } = register;
  const mask = registerMaximum(register);
  const cut = (constant ?? value) & mask;
  if (register.write) register.write(state, cut);
  else if (shift === undefined) state.registers[slot] = cut;
  else state.registers[slot] = (state.registers[slot] & ~(mask << shift)) | (cut << shift);
}

/** A one-bit flag that is kept, under `mask`, in a word of flags. */
export function flagRegister(name: string, slot: number, mask: number, help: string): Register {
  return {
    name,
    slot,
    help,
    bits: 1,
    shift: 31 - Math.clz32(mask),
    role: "flag",
    read: ({ registers }) => Number((registers[slot] & mask) !== 0),
    write: ({ registers }, value) => {
      registers[slot] = value ? registers[slot] | mask : registers[slot] & ~mask;
    },
  };
}

/** A register that is wired to 0. */
export function zeroRegister(name: string, slot: number): Register {
  return { name, slot, help: "Always 0; writes are ignored", constant: 0, write: () => {} };
}

/** The `pc` of a CPU that addresses bytes and has no bit 0 in it. */
export function evenProgramCounter(slot: number): Register {
  return {
    name: "pc",
    slot,
    role: "pc",
    help: "The byte address of the next instruction; always even",
    write: ({ registers }, value) => {
      registers[slot] = value & ~1;
    },
  };
}
