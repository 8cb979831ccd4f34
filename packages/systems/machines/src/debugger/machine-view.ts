import { type ClockReport, disassembleAt, type Machine } from "@scrapyard/cpu";

/** A CPU at one moment, as plain data that a worker can post. */
export interface MachineView {
  /** The address of the next instruction or, in mid-instruction, of the one under way. */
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
  /** In mid-instruction, the control state of the next clock. */
  readonly nextState: string | undefined;
}

/** Looks at a machine, which changes nothing in it. */
export function viewMachine(machine: Machine): MachineView {
  const { cpu, state, pc } = machine;
  return {
    pc,
    instruction: disassembleAt(machine, pc).text,
    registers: machine.registers(),
    cycles: state.cycles,
    instructions: state.instructions,
    stopped: machine.stopped,
    fault: state.fault,
    clock: machine.lastClock(),
    nextState: cpu.hardware?.control.states[state.phase - 1],
  };
}
