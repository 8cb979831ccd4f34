import type { ControlStep, ControlUnit, Signals } from "@scrapyard/fsm-control";
import type { Diagram } from "./diagram.ts";
import type { IoBus } from "./io-bus.ts";
import type { CpuState } from "./state.ts";

/** A CPU's parts, wired to one state. */
export interface Datapath {
  /** The wires into the control unit at the start of a clock, as the bits of one number. */
  controlInputs(): number;
  /**
   * One clock: the signals steer the parts, and the edge writes the results. It may set the
   * state's `halted`, which takes effect when the instruction ends. It may instead set `fault`
   * and write nothing; the engine then takes back the instruction's `pc` and cycles.
   */
  clock(signals: Signals): void;
}

/** The control unit at work, as a {@link LoopingDatapath} sees it. */
export interface Sequencer<Signal extends string = string> {
  /** What the control unit does in a clock with these inputs. If it traps, the run has ended. */
  beginClock(inputs: number): ControlStep<Signal>;
  /** Counts the clock and moves to the step's next state. Returns whether the run goes on. */
  endClock(step: ControlStep<Signal>): boolean;
  /** Ends the run in place of `endClock`. The instruction takes no cycles and leaves `pc` on itself. */
  fault(name: string): void;
}

/**
 * A {@link Datapath} that has the loop round its clock, which makes it faster: a loop
 * that serves one CPU is compiled for that CPU.
 */
export interface LoopingDatapath {
  /** Runs clocks, each between `beginClock` and `endClock`, until the sequencer ends the run. */
  run(sequencer: Sequencer): void;
}

/** The clock-level model of a CPU. */
export interface Hardware {
  readonly control: ControlUnit;
  /** The clock-level registers: each name with its index in {@link CpuState.latches}. */
  readonly latches: Readonly<Record<string, number>>;
  /** The buses and wires worth watching: each name with its value before the first clock. */
  readonly nets: Readonly<Record<string, number>>;
  readonly diagram?: Diagram;
  /** Builds the datapath. All that lasts from one clock to the next must be kept in `state`. */
  connect(state: CpuState, io: IoBus): Datapath | LoopingDatapath;
}
