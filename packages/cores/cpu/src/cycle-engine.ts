import { type ControlUnit, IDLE } from "@scrapyard/fsm-control";
import type { Slice } from "./cpu.ts";
import type { ClockReport, Datapath, Hardware } from "./hardware.ts";
import { type CpuState, mayRunOn, NO_CLOCK } from "./state.ts";

function valuesByName(
  slots: Readonly<Record<string, number>>,
  values: Uint16Array,
): Record<string, number> {
  return Object.fromEntries(Object.entries(slots).map(([name, slot]) => [name, values[slot]]));
}

/** Clocks a control unit and a datapath together, and keeps the counts. */
export class CycleEngine {
  private readonly hardware: Hardware;
  private readonly control: ControlUnit;
  private readonly datapath: Datapath;
  private readonly state: CpuState;
  private readonly pcSlot: number;

  constructor(hardware: Hardware, datapath: Datapath, state: CpuState, pcSlot: number) {
    this.hardware = hardware;
    this.control = hardware.control;
    this.datapath = datapath;
    this.state = state;
    this.pcSlot = pcSlot;
  }

  /** Runs one clock. */
  clock(): void {
    const { state, datapath } = this;
    const { phase } = state;
    if (phase === IDLE) {
      state.startPc = state.registers[this.pcSlot];
      state.startCycle = state.cycles;
    }
    const inputs = datapath.controlInputs();
    const step = this.control.step(phase, inputs);
    state.lastPhase = phase;
    state.lastInputs = inputs;

    if (step.trap === undefined) datapath.clock(step.signals);
    else state.fault = step.trap;

    if (state.fault === undefined) {
      state.phase = step.next;
      state.cycles++;
      if (step.done) state.instructions++;
    } else {
      this.abandonInstruction();
    }
  }

  /** Runs whole instructions until the slice ends, or the CPU halts or faults. */
  run({ instructions, cycles, breakpoints }: Readonly<Slice>): void {
    const { state, pcSlot } = this;
    const lastInstruction = state.instructions + instructions;
    const lastCycle = state.cycles + cycles;
    while (mayRunOn(state, lastInstruction, lastCycle) && !breakpoints[state.registers[pcSlot]]) {
      do this.clock();
      while (state.phase !== IDLE);
    }
  }

  /** What the last clock did, if this engine ran it. */
  report(): ClockReport | undefined {
    const { state, hardware } = this;
    if (state.lastPhase === NO_CLOCK) return undefined;
    const step = this.control.step(state.lastPhase, state.lastInputs);
    return {
      state: step.state,
      signals: step.signals,
      nets: valuesByName(hardware.nets, state.nets),
      latches: valuesByName(hardware.latches, state.latches),
    };
  }

  /** Every ISA has it that a faulting instruction takes no cycles and leaves `pc` on itself. */
  private abandonInstruction(): void {
    const { state } = this;
    state.registers[this.pcSlot] = state.startPc;
    state.cycles = state.startCycle;
    state.phase = IDLE;
  }
}
