import type { Slice } from "./cpu.ts";
import { afterEachAccess, type IoBus } from "./io-bus.ts";
import { type CpuState, mayRunOn } from "./state.ts";

/** The longest loop, in instructions, that is recognised. */
const PROBE_INSTRUCTIONS = 128;
/** How long to run on after a probe that found no spin. It keeps probing to a few per cent. */
const CYCLES_BETWEEN_PROBES = 8192;

function sameWords(a: Uint16Array, b: Uint16Array): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/**
 * Skips time that a CPU spends spinning. A CPU that comes back to the very same registers and
 * latches, having written nothing and touched no device, is bound to go round that loop until the
 * outside changes something. So whole rounds can be added to the counts without running them,
 * and the result is exactly that of running them. The rule knows no ISA and no program.
 */
export class SpinSkipper {
  /** Instructions that were counted but not executed. */
  skippedInstructions = 0;
  private deviceAccesses = 0;
  private readonly state: CpuState;
  private readonly pcSlot: number;
  private readonly execute: (slice: Slice) => void;
  private readonly registers: Uint16Array;
  private readonly latches: Uint16Array;

  constructor(state: CpuState, pcSlot: number, execute: (slice: Slice) => void) {
    this.state = state;
    this.pcSlot = pcSlot;
    this.execute = execute;
    this.registers = state.registers.slice();
    this.latches = state.latches.slice();
  }

  /** Wraps the board's I/O bus: a loop that touches a device is never skipped. */
  watch(io: IoBus): IoBus {
    return afterEachAccess(io, () => {
      this.deviceAccesses++;
    });
  }

  /** Runs at least one instruction of the slice, and at most all of it. It uses `slice` up. */
  run(slice: Slice): void {
    const { state } = this;
    const { writes, instructions, cycles } = state;
    const { deviceAccesses } = this;
    const lastInstruction = instructions + slice.instructions;
    const lastCycle = cycles + slice.cycles;
    this.registers.set(state.registers);
    this.latches.set(state.latches);

    let spinning = false;
    for (let probed = 0; probed < PROBE_INSTRUCTIONS && !spinning; probed++) {
      slice.instructions = 1;
      this.execute(slice);
      if (!mayRunOn(state, lastInstruction, lastCycle) || slice.cutShort) return;
      if (slice.breakpoints[state.registers[this.pcSlot]]) return;
      if (state.writes !== writes || this.deviceAccesses !== deviceAccesses) break;
      spinning = this.isBackAtStart();
    }
    if (spinning) {
      const roundInstructions = state.instructions - instructions;
      const roundCycles = state.cycles - cycles;
      // The slice's last instructions really run, so that it ends just where it otherwise would.
      const rounds = Math.floor(
        Math.min(
          (lastInstruction - state.instructions - 1) / roundInstructions,
          (lastCycle - state.cycles - 1) / roundCycles,
        ),
      );
      state.instructions += rounds * roundInstructions;
      state.cycles += rounds * roundCycles;
      this.skippedInstructions += rounds * roundInstructions;
    }
    // `| 0` keeps the slice in small integers, although the counts have outgrown them.
    slice.instructions = (lastInstruction - state.instructions) | 0;
    slice.cycles = Math.min(lastCycle - state.cycles, CYCLES_BETWEEN_PROBES) | 0;
    this.execute(slice);
  }

  private isBackAtStart(): boolean {
    const { registers, latches } = this.state;
    return (
      registers[this.pcSlot] === this.registers[this.pcSlot] &&
      sameWords(registers, this.registers) &&
      sameWords(latches, this.latches)
    );
  }
}
