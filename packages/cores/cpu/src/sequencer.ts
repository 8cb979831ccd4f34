import { type ControlStep, type ControlUnit, IDLE } from "@scrapyard/fsm-control";
import type { Slice } from "./cpu.ts";
import type { Sequencer } from "./hardware.ts";
import type { CpuState } from "./state.ts";

// Copied into the module for speed: see docs/performance.md.
const BETWEEN_INSTRUCTIONS = IDLE;

/** Takes a control unit from state to state, keeps the counts, and says when a run is over. */
export class ControlSequencer implements Sequencer {
  private readonly control: ControlUnit;
  private readonly state: CpuState;
  private readonly pcSlot: number;
  /** The count of instructions at which the run ends; 0 ends it after one clock. */
  private lastInstruction = 0;
  private lastCycle = 0;
  private breakpoints: Uint8Array | undefined = undefined;

  constructor(control: ControlUnit, state: CpuState, pcSlot: number) {
    this.control = control;
    this.state = state;
    this.pcSlot = pcSlot;
  }

  /** Lets the next run go on to the end of a slice. */
  allow({ instructions, cycles, breakpoints, unguarded }: Readonly<Slice>): void {
    this.lastInstruction = this.state.instructions + instructions;
    this.lastCycle = this.state.cycles + cycles;
    this.breakpoints = unguarded ? undefined : breakpoints;
    this.beginInstruction();
  }

  /** Ends the run under way with its present instruction. */
  cutShort(): void {
    this.lastCycle = 0;
  }

  /** Ends the next run after one clock, even in mid-instruction. */
  allowOneClock(): void {
    this.lastInstruction = 0;
    if (this.state.phase === IDLE) this.beginInstruction();
  }

  beginClock(inputs: number): ControlStep {
    const { state } = this;
    const { phase } = state;
    state.lastPhase = phase;
    state.lastInputs = inputs;
    const step = this.control.step(phase, inputs);
    if (step.trap !== undefined) this.fault(step.trap);
    return step;
  }

  endClock({ next, done }: ControlStep): boolean {
    const { state } = this;
    state.phase = next;
    state.cycles++;
    if (next !== BETWEEN_INSTRUCTIONS) return this.lastInstruction !== 0;
    if (done === true) state.instructions++;
    if (state.instructions >= this.lastInstruction || state.cycles >= this.lastCycle) return false;
    const pc = state.registers[this.pcSlot];
    if (state.halted === true) return false;
    if (this.breakpoints !== undefined && this.breakpoints[pc] !== 0) return false;
    state.startPc = pc;
    state.startCycle = state.cycles;
    return true;
  }

  fault(name: string): void {
    this.state.fault = name;
    this.takeBack();
  }

  /** Goes back to the start of the instruction under way. */
  takeBack(): void {
    const { state } = this;
    state.registers[this.pcSlot] = state.startPc;
    state.cycles = state.startCycle;
    state.phase = IDLE;
  }

  private beginInstruction(): void {
    const { state } = this;
    state.startPc = state.registers[this.pcSlot];
    state.startCycle = state.cycles;
  }
}
