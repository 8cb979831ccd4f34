import type { Tuning } from "@scrapyard/meaning";
import type { Hardware } from "./hardware.ts";
import type { InstructionTable } from "./instruction-table.ts";
import type { IoBus } from "./io-bus.ts";
import type { MemoryMap } from "./memory-map.ts";
import type { Register } from "./registers.ts";
import type { CpuState } from "./state.ts";

/** The fault of a word that is no instruction. */
export const ILLEGAL_INSTRUCTION = "illegal-instruction";

/** How far an engine may run undisturbed. It always allows a first instruction. */
export interface Slice {
  /** Stop once this many instructions have run. */
  instructions: number;
  /** Stop once at least this many cycles have passed. */
  cycles: number;
  /** Stop where this is not 0. It has an entry for each of the 65,536 values of `pc`. */
  breakpoints: Uint8Array;
  /** True if `breakpoints` is all zeros, which spares an engine a load for each instruction. */
  unguarded: boolean;
  /** True if `breakpoints` is replaced and never changed in place, so it need not be compared. */
  frozen?: boolean | undefined;
  /** Becomes true during an I/O access if the slice must end with that instruction. */
  cutShort?: boolean | undefined;
  /** True if the bus is `isolated`, and nothing else listens to it. */
  isolatedBus?: boolean | undefined;
  /** Which layers a generated engine may use. */
  tuning?: Tuning | undefined;
}

/** The one interface that every CPU has. It is a description; a `Machine` runs it. */
export interface Cpu {
  /** The short name that `--isa` takes. */
  readonly id: string;
  readonly name: string;
  /** One line on what kind of machine it is. */
  readonly summary: string;
  /** Who designed it. */
  readonly credit: string;
  /** The clock of its original board, where that is known. */
  readonly clockHertz?: number;
  readonly memory: MemoryMap;
  /** In the order that a front end shows them. Exactly one has the role `pc`. */
  readonly registers: readonly Register[];
  /** The length of {@link CpuState.registers}, where there are slots past the last named one. */
  readonly slots?: number;
  readonly instructions: InstructionTable;
  /** What a disassembly needs to know of the dialect. */
  readonly notation: {
    /** What starts a comment. */
    readonly comment: string;
    /** What stands before a number to make it a data word; may be empty. */
    readonly data: string;
  };
  /**
   * The fast engine: runs whole instructions until the slice ends, or it has set `halted` or
   * `fault`, and adds to the state's counts. Stores go through `writeWord`. `generatedEngine`
   * makes one from a table with meanings.
   */
  runFast(state: CpuState, slice: Readonly<Slice>, io: IoBus): void;
  /** The cycle engine's control unit and datapath. Without it there are no clock-level runs. */
  readonly hardware?: Hardware;
  /**
   * Whether the next clock takes an interrupt. That clock is the control unit's on either engine,
   * comes before any test of a stop condition, and restarts a halted or faulted CPU.
   */
  interruptPending?(state: CpuState): boolean;
  /**
   * For hardware that overlaps instructions: lands pending writes and refills what is fetched
   * ahead. Called between instructions, before and after anything but the cycle engine acts.
   */
  settle?(state: CpuState): void;
}
