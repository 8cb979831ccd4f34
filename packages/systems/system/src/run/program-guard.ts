import type { Machine } from "@scrapyard/cpu";
import type { System } from "../system.ts";
import { footprintOf, type Loaded } from "./footprint.ts";

const ADDRESSES = 0x10000;
const MOST_WRITES_AT_ONCE = 16;

/** Knows which words of a machine's memory were loaded or written, and so whether it has left them. */
export class ProgramGuard {
  private readonly system: System;
  private readonly machine: Machine;
  private readonly isInside: Uint8Array;

  /** `loaded` is all that was put into the machine: the program, a kernel, presets. */
  constructor(system: System, machine: Machine, loaded: readonly Loaded[]) {
    this.system = system;
    this.machine = machine;
    this.isInside = new Uint8Array(machine.state.memory.length);
    for (const part of loaded) {
      for (const index of footprintOf(system.cpu, part)) this.include(index);
    }
  }

  /**
   * Call it after a clock or an instruction, with `state.writes` as it was before. A word that is
   * not zero shows by itself that something wrote it; a zero does not.
   */
  noteWrites(writesBefore: number): void {
    const { writes, lastWrite } = this.machine.state;
    // No store reaches the instructions of a CPU that keeps its data apart.
    if (writes === writesBefore || lastWrite >= this.isInside.length) return;
    // Only the last write is on record. An instruction with several, such as a push of many
    // registers, is taken to have written beside it.
    const others = Math.min(Math.abs(writes - writesBefore), MOST_WRITES_AT_ONCE) - 1;
    for (let index = lastWrite - others; index <= lastWrite + others; index++) this.include(index);
  }

  /** Whether the next instruction is a word that nothing loaded or wrote. Ask between instructions. */
  get hasLeft(): boolean {
    const { machine, system } = this;
    return (
      this.isOutside(machine.pc) &&
      !machine.stopped &&
      !machine.cpu.interruptPending?.(machine.state) &&
      !system.isInDelaySlot?.(machine)
    );
  }

  /** Every value of `pc` that is outside now, to set breakpoints on. */
  outsideAddresses(): number[] {
    const addresses: number[] = [];
    for (let address = 0; address < ADDRESSES; address++) {
      if (this.isOutside(address)) addresses.push(address);
    }
    return addresses;
  }

  /** The usual addresses of the words known to be inside. It is far quicker than asking of each. */
  knownAddresses(): number[] {
    const { isInside, machine } = this;
    const addresses: number[] = [];
    for (let index = isInside.indexOf(1); index >= 0; index = isInside.indexOf(1, index + 1)) {
      addresses.push(machine.cpu.memory.addressOf(index));
    }
    return addresses;
  }

  private isOutside(address: number): boolean {
    const { cpu, state } = this.machine;
    const index = cpu.memory.indexOf(address) % state.memory.length;
    return this.isInside[index] === 0 && state.memory[index] === 0;
  }

  private include(index: number): void {
    this.isInside[index % this.isInside.length] = 1;
  }
}
