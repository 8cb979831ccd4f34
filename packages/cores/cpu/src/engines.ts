import { IDLE } from "@scrapyard/fsm-control";
import type { Cpu, Slice } from "./cpu.ts";
import { CycleEngine } from "./cycle-engine.ts";
import type { IoBus } from "./io-bus.ts";
import { onFailure } from "./io-bus.ts";
import type { Engine, MachineOptions } from "./machine-types.ts";
import { type CpuState, NO_CLOCK } from "./state.ts";

/**
 * After this many instructions on the cycle engine, one is stepped by itself. Without calls that do not loop,
 * V8 may never replace the slower code that it compiled in mid-loop: see docs/performance.md.
 */
const INSTRUCTIONS_BETWEEN_STEPS = 6000;

interface Wiring extends Pick<MachineOptions, "forceSignals"> {
  readonly io: IoBus;
  readonly pcSlot: number;
}

/** A CPU's two engines on one state, and the hand-over between them. */
export class Engines {
  private readonly cpu: Cpu;
  private readonly state: CpuState;
  private readonly wiring: Wiring;
  private builtCycleEngine: CycleEngine | undefined = undefined;
  private sinceStep = 0;

  constructor(cpu: Cpu, state: CpuState, wiring: Wiring) {
    this.cpu = cpu;
    this.state = state;
    this.wiring = wiring;
  }

  /** The cycle engine, built when it is first needed. */
  get cycle(): CycleEngine {
    this.builtCycleEngine ??= this.buildCycleEngine();
    return this.builtCycleEngine;
  }

  /** Runs at least one instruction of the slice, and at most all of it. It uses `slice` up. */
  run(engine: Engine, slice: Slice): void {
    if (engine === "fast") this.runFast(slice);
    else this.runCycles(slice);
  }

  /** Ends the slice under way with its present instruction. */
  cutShort(slice: Slice): void {
    slice.cutShort = true;
    this.builtCycleEngine?.cutShort();
  }

  /** Call it before and after anything but the cycle engine changes the state. */
  settle(): void {
    if (this.state.phase === IDLE) this.cpu.settle?.(this.state);
  }

  private runCycles(slice: Slice): void {
    const start = this.state.instructions;
    const stepping = slice.instructions === 1 || this.sinceStep >= INSTRUCTIONS_BETWEEN_STEPS;
    slice.instructions = Math.min(slice.instructions, stepping ? 1 : INSTRUCTIONS_BETWEEN_STEPS);
    if (stepping) this.cycle.stepInstruction();
    else this.cycle.run(slice);
    this.sinceStep = stepping ? 0 : (this.sinceStep + this.state.instructions - start) | 0;
  }

  private runFast(slice: Readonly<Slice>): void {
    this.settle();
    this.state.lastPhase = NO_CLOCK;
    try {
      this.cpu.runFast(this.state, slice, this.wiring.io);
    } finally {
      this.settle();
    }
  }

  private buildCycleEngine(): CycleEngine {
    const { hardware, name } = this.cpu;
    if (!hardware) throw new Error(`${name} has no control unit and datapath, so no cycle engine`);
    const { forceSignals, io, pcSlot } = this.wiring;
    const control = forceSignals ? hardware.control.force(forceSignals) : hardware.control;
    // As on the fast engine, an instruction whose device throws has not happened.
    const guarded = onFailure(io, () => {
      this.cycle.takeBack();
      this.settle();
    });
    return new CycleEngine({ ...hardware, control }, this.state, guarded, pcSlot);
  }
}
