import type { CpuState, IoBus } from "@scrapyard/cpu";

/**
 * Schwap strobes a device after it has written, so a device that throws finds the instruction half
 * done. This bus then takes those writes back.
 */
export class Rollback implements IoBus {
  private readonly state: CpuState;
  private readonly io: IoBus;
  private readonly registers: Uint16Array;
  /** When the instruction began whose registers those are. */
  private cycle = -1;
  private stored: { index: number; word: number; writes: number; lastWrite: number } | undefined;

  constructor(state: CpuState, io: IoBus) {
    this.state = state;
    this.io = io;
    this.registers = state.registers.slice();
  }

  /** Call it before the first clock's edge. */
  noteRegisters(): void {
    this.registers.set(this.state.registers);
    this.cycle = this.state.cycles;
    this.stored = undefined;
  }

  /** Call it before a store. */
  noteWord(address: number): void {
    const { memory, writes, lastWrite } = this.state;
    const index = address % memory.length;
    this.stored = { index, word: memory[index], writes, lastWrite };
  }

  read(address: number, cycle: number): number {
    return this.attempt(() => this.io.read(address, cycle));
  }

  write(address: number, value: number, cycle: number): void {
    this.attempt(() => this.io.write(address, value, cycle));
  }

  private attempt<Result>(access: () => Result): Result {
    try {
      return access();
    } catch (error) {
      const { state, stored } = this;
      // After a restore into mid-instruction, the notes are of another instruction.
      if (this.cycle !== state.startCycle) throw error;
      state.registers.set(this.registers);
      if (stored) {
        state.memory[stored.index] = stored.word;
        state.writes = stored.writes;
        state.lastWrite = stored.lastWrite;
      }
      throw error;
    }
  }
}
