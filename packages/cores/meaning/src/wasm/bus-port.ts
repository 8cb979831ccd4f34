import type { Allowance, Bus, RunState } from "../design.ts";
import { ANSWER, READ } from "./layout.ts";

/** One stretch of a run, which generated code is asked to do. */
export interface Stretch {
  readonly state: RunState;
  readonly allowance: Allowance;
  readonly bus: Bus;
  /** The counts at which it ends. */
  readonly lastInstruction: number;
  readonly lastCycle: number;
}

/** The way from generated code to the I/O bus. */
export class BusPort {
  stretch: Stretch | undefined = undefined;
  private failure: { readonly error: unknown } | undefined = undefined;
  private readonly pcSlot: number;

  constructor(pcSlot: number) {
    this.pcSlot = pcSlot;
  }

  /** The state's registers and memory are out of date meanwhile, so the bus must never look at them. */
  get isOpen(): boolean {
    return this.stretch?.allowance.isolatedBus === true && !this.failure;
  }

  /** What generated code calls, with the counts that are left at that clock. */
  readonly access = (
    address: number,
    value: number,
    pc: number,
    instructions: number,
    cycles: number,
  ): number => {
    if (!this.stretch || !this.isOpen) return ANSWER.refused;
    const { state, allowance, bus, lastInstruction, lastCycle } = this.stretch;
    state.registers[this.pcSlot] = pc;
    state.instructions = lastInstruction - instructions;
    state.cycles = lastCycle - cycles;
    try {
      let word = 0;
      if (value === READ) word = bus.read(address, state.cycles) & 0xffff;
      else bus.write(address, value, state.cycles);
      return allowance.cutShort ? word | ANSWER.last : word;
    } catch (error) {
      // The instruction has written nothing yet, and the state must be copied out first.
      this.failure = { error };
      return ANSWER.refused;
    }
  };

  /** Ends the stretch, and throws what a device has thrown during it. */
  close(): void {
    const { failure } = this;
    this.stretch = undefined;
    this.failure = undefined;
    if (failure) throw failure.error;
  }
}
