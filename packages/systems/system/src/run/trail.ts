import { type Disassembly, disassembleAt, type Machine } from "@scrapyard/cpu";

/** How many instructions a {@link Trail} remembers. */
export const TRAIL_LENGTH = 5;

interface Step {
  /** How many instructions had run before it; -1 while the step is unused. */
  count: number;
  address: number;
  first: number;
  second: number;
}

/** The last few instructions that a machine ran, with their words as they were then. */
export class Trail {
  private readonly machine: Machine;
  // One more, for the instruction that was noted and then did not complete.
  private readonly steps: Step[] = Array.from({ length: TRAIL_LENGTH + 1 }, () => ({
    count: -1,
    address: 0,
    first: 0,
    second: 0,
  }));

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** Call it just before an instruction. Noting one again, as a replay does, is harmless. */
  note(): void {
    const { machine, steps } = this;
    const count = machine.state.instructions;
    const step = steps[count % steps.length];
    step.count = count;
    step.address = machine.pc;
    step.first = machine.readMemory(step.address);
    step.second = machine.readMemory(machine.cpu.memory.advance(step.address, 1));
  }

  /** The noted ones among the last {@link TRAIL_LENGTH} instructions, oldest first. */
  recent(): Disassembly[] {
    const { cpu, state } = this.machine;
    const from = Math.max(0, state.instructions - TRAIL_LENGTH);
    return this.steps
      .filter(({ count }) => count >= from && count < state.instructions)
      .sort((a, b) => a.count - b.count)
      .map(({ address, first, second }) =>
        disassembleAt({ cpu, readMemory: (at) => (at === address ? first : second) }, address),
      );
  }
}
