import type { Storage } from "@scrapyard/memory";

/**
 * Everything about a CPU that changes, as plain data with the same shape for every ISA. Both
 * engines work on it, and `structuredClone` copies it.
 */
export interface CpuState extends Storage {
  /** A second address space; empty where the CPU has none. */
  readonly external: Uint16Array;
  /**
   * A separate data memory, only where the CPU has one. Writes to it count in `writes`, and
   * `lastWrite` numbers its words on from the end of `memory`.
   */
  readonly data?: Uint16Array;
  /** What a program can see: registers, flags and I/O latches, by slot. */
  readonly registers: Uint16Array;
  /** Registers that exist only at clock level, such as IR. The fast engine leaves them stale. */
  readonly latches: Uint16Array;
  /** What was on the datapath's wires during the last clock, by name. */
  readonly nets: Record<string, number>;
  instructions: number;
  cycles: number;
  /** Clocks that went by while the CPU stood still. */
  idleCycles: number;
  halted: boolean;
  /** The name of the fault that has stopped the CPU. */
  fault: string | undefined;
  /** The control unit's state number for the next clock; 0 between instructions. */
  phase: number;
  /** `phase` during the last clock, or {@link NO_CLOCK}. */
  lastPhase: number;
  /** The control unit's input wires during the last clock. */
  lastInputs: number;
  /** Cycle engine: the address of the instruction under way, or else of the last one. */
  startPc: number;
  /** Cycle engine: `cycles` when that instruction began. */
  startCycle: number;
}

/** As `lastPhase`: the cycle engine has run no clock since reset or since the fast engine ran. */
export const NO_CLOCK = -1;

/** Makes `target` equal to `source` in place, as the engines hold on to its arrays. */
export function copyState(source: CpuState, target: CpuState): void {
  const { memory, external, data, registers, latches, nets, ...scalars } = source;
  target.memory.set(memory);
  target.external.set(external);
  if (data) target.data?.set(data);
  target.registers.set(registers);
  target.latches.set(latches);
  Object.assign(target.nets, nets);
  Object.assign(target, scalars);
}

/** Whether the CPU has neither stopped by itself nor reached either count. */
export function mayRunOn(state: CpuState, lastInstruction: number, lastCycle: number): boolean {
  return (
    !state.halted &&
    state.fault === undefined &&
    state.instructions < lastInstruction &&
    state.cycles < lastCycle
  );
}
