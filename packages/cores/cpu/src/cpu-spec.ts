import type { MemoryDesign, SharedMeaning } from "@scrapyard/meaning";
import type { Fields } from "./bit-pattern.ts";
import type { Hardware } from "./hardware.ts";
import type { InstructionRow } from "./instruction.ts";
import type { IoBus } from "./io-bus.ts";
import type { Operand } from "./operand.ts";
import type { Register } from "./registers.ts";

/** What an instruction's effect can see and do. */
export interface EffectContext {
  /** The registers, in the order of their declaration. Each is cut to its width afterwards. */
  readonly r: Uint16Array;
  /** The instruction's own address. */
  readonly pc: number;
  /** Without a board, it leads to RAM of its own. */
  readonly io: IoBus;
  /** The word of memory at an address. */
  load(address: number): number;
  store(address: number, value: number): void;
  /** Goes on at an address. A jump to the instruction itself halts, if nothing else has changed. */
  jump(address: number): void;
  /** Stops the machine, with `pc` on this instruction. */
  halt(): void;
  /** Stops the machine with a fault; the instruction is not counted. Call it before any write. */
  fault(name: string): void;
  /** Takes more cycles than the table says, as a taken branch may. */
  addCycles(cycles: number): void;
}

/** A row of the instruction table with what the instruction does. */
export interface InstructionSpec extends Omit<InstructionRow, "help" | "cycles"> {
  readonly help?: string;
  /** 1 if left out. */
  readonly cycles?: number;
  /** `fields` has each letter of the pattern; those of signed operands are sign-extended. */
  effect(cpu: EffectContext, fields: Fields): void;
}

/** The least that describes a CPU. */
export interface CpuSpec {
  readonly id: string;
  readonly name?: string;
  readonly summary?: string;
  readonly credit?: string;
  readonly clockHertz?: number;
  /** 65,536 words, addressed by word and starting at 0, where it says nothing else. */
  readonly memory?: { readonly words?: number; readonly step?: 1 | 2; readonly origin?: number };
  /** Each gets the next slot, from 0. A register named `pc` is added after them. */
  readonly registers: readonly (string | Omit<Register, "slot">)[];
  /** Operands by their letter in the patterns. */
  readonly operands: Readonly<Record<string, Operand>>;
  readonly instructions: readonly InstructionSpec[];
  /** What starts a comment in its assembly; `#` if left out. */
  readonly comment?: string;
  /** A control unit and a datapath, for clock-level runs. */
  readonly hardware?: Hardware;
}

/** A row of the instruction table that states what it does as text. */
export interface MeaningRow extends Omit<InstructionSpec, "effect"> {
  readonly meaning: string;
}

/** A CPU whose rows have meanings in place of effects. It runs no code of its author's. */
export interface MeaningSpec extends Omit<CpuSpec, "instructions" | "memory">, SharedMeaning {
  readonly memory?: CpuSpec["memory"] & {
    /** Where addresses count bytes: the even address is a word's high byte. */
    readonly bigEndian?: boolean;
    /** A separate memory for data. Main memory then holds the instructions. */
    readonly data?: MemoryDesign & { readonly origin?: number };
    /** The words of RAM that `IO` leads to when there is no board; 65,536 if it is used. */
    readonly externalWords?: number;
  };
  readonly instructions: readonly MeaningRow[];
}
