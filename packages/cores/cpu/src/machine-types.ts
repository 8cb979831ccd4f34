import type { Tuning } from "@scrapyard/meaning";
import type { IoBus } from "./io-bus.ts";
import type { CpuState } from "./state.ts";

/** `cycle` runs the control unit and datapath; `fast` runs whole instructions. Their results are the same. */
export type Engine = "cycle" | "fast";

/** Why a run ended. */
export type Stop = "halt" | "fault" | "limit" | "breakpoint";

/** How to build a `Machine`. */
export interface MachineOptions {
  /** `fast` if left out. */
  readonly engine?: Engine | undefined;
  /** The board's devices. Without them the I/O bus leads to the CPU's external RAM, if any. */
  readonly io?: IoBus | undefined;
  /** For a board with less memory than the CPU can address: a power of two, which repeats. */
  readonly memoryWords?: number | undefined;
  /** Control signals to hold at a value on the cycle engine. */
  readonly forceSignals?: Readonly<Record<string, number>> | undefined;
  /** Skip ahead while the CPU provably only spins. State and counts are the same either way. */
  readonly skipSpins?: boolean | undefined;
  /** Which layers the fast engine may use: `{ tier: "interpreter" }` switches the translator off. */
  readonly tuning?: Tuning | undefined;
}

/** How much further a run may go. What is left out is unlimited. */
export interface RunLimits {
  readonly instructions?: number | undefined;
  /** The run ends at the first instruction boundary at or after this many cycles. */
  readonly cycles?: number | undefined;
}

/** A copy of a machine at one moment. It is plain data, for this process only. */
export interface Snapshot {
  readonly state: CpuState;
  readonly bookings: readonly number[];
}
