import { type ClockReport, disassembleAt, type Machine } from "@scrapyard/cpu";

/** A CPU at one moment, as plain data that a worker can post. */
export interface MachineView {
  /** The address of the next instruction, or of the one that is under way or has halted the CPU. */
  readonly pc: number;
  /** That instruction as text. */
  readonly instruction: string;
  readonly registers: Readonly<Record<string, number>>;
  readonly cycles: number;
  readonly instructions: number;
  readonly stopped: "halt" | "fault" | undefined;
  readonly fault: string | undefined;
  /** What the last clock did, if the cycle engine ran it. */
  readonly clock: ClockReport | undefined;
  /** Latches whose values in `clock` may be out of date after the fast engine, as may the wires that they feed. */
  readonly doubtfulLatches?: readonly string[];
  /** The instruction that `clock` was spent on. After its last clock, `pc` has already moved on. */
  readonly clocked?: { readonly pc: number; readonly instruction: string } | undefined;
  /** In mid-instruction, the control state of the next clock. */
  readonly nextState: string | undefined;
}

/** Looks at a machine, which changes nothing in it. */
export function viewMachine(machine: Machine): MachineView {
  const { cpu, state, stopped } = machine;
  const clock = machine.lastClock();
  const pc = stopped && clock ? state.startPc : machine.pc;
  return {
    pc,
    instruction: disassembleAt(machine, pc).text,
    registers: machine.registers(),
    cycles: state.cycles,
    instructions: state.instructions,
    stopped,
    fault: state.fault,
    clock,
    clocked: clock && {
      pc: state.startPc,
      instruction: disassembleAt(machine, state.startPc).text,
    },
    nextState: cpu.hardware?.control.states[state.phase - 1],
  };
}
