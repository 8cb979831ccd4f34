import { type ControlUnit, IDLE } from "@scrapyard/fsm-control";
import type { Slice } from "./cpu.ts";
import type { ClockReport, Datapath, Hardware } from "./hardware.ts";
import { type CpuState, mayRunOn, NO_CLOCK } from "./state.ts";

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
    if (this.state.phase === IDLE) this.beginInstruction();
    this.tick();
  }

  /** Runs whole instructions until the slice ends, or the CPU halts or faults. */
  run({ instructions, cycles, breakpoints }: Readonly<Slice>): void {
    const { state, pcSlot } = this;
    const { registers } = state;
    const lastInstruction = state.instructions + instructions;
    const lastCycle = state.cycles + cycles;
    do {
      this.beginInstruction();
      do this.tick();
      while (state.phase !== IDLE);
    } while (mayRunOn(state, lastInstruction, lastCycle) && breakpoints[registers[pcSlot]] === 0);
  }

  /** What the last clock did, if this engine ran it. */
  report(): ClockReport | undefined {
    const { state, hardware } = this;
    if (state.lastPhase === NO_CLOCK) return undefined;
    const step = this.control.step(state.lastPhase, state.lastInputs);
    return {
      state: step.state,
      signals: step.signals,
      nets: { ...state.nets },
      latches: Object.fromEntries(
        Object.entries(hardware.latches).map(([name, slot]) => [name, state.latches[slot]]),
      ),
    };
  }

  private beginInstruction(): void {
    const { state } = this;
    state.startPc = state.registers[this.pcSlot];
    state.startCycle = state.cycles;
  }

  private tick(): void {
    const { state, datapath } = this;
    const inputs = datapath.controlInputs();
    const { signals, next, done, trap } = this.control.step(state.phase, inputs);
    state.lastPhase = state.phase;
    state.lastInputs = inputs;

    if (trap === undefined) datapath.clock(signals);
    else state.fault = trap;

    if (state.fault === undefined) {
      state.phase = next;
      state.cycles++;
      if (done) state.instructions++;
    } else {
      this.abandonInstruction();
    }
  }

  /** Every ISA has it that a faulting instruction takes no cycles and leaves `pc` on itself. */
  private abandonInstruction(): void {
    const { state } = this;
    state.registers[this.pcSlot] = state.startPc;
    state.cycles = state.startCycle;
    state.phase = IDLE;
  }
}
