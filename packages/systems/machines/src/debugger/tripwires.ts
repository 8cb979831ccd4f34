import type { Machine } from "@scrapyard/cpu";
import type { ProgramGuard } from "@scrapyard/system";
import type { CallSites } from "./call-sites.ts";

const ADDRESSES = 0x10000;

/**
 * The addresses at which the fast engine must hand back: calls, returns, what lies outside the
 * program, and the user's breakpoints. Changing them is slow, so a word that is wired stays so.
 */
export class Tripwires {
  private readonly machine: Machine;
  private readonly sites: CallSites;
  private readonly isWired: Uint8Array;
  private breakpoints: ReadonlySet<number> = new Set();
  private isArmed = false;

  constructor(machine: Machine, sites: CallSites, guard: ProgramGuard | undefined) {
    this.machine = machine;
    this.sites = sites;
    this.isWired = new Uint8Array(machine.state.memory.length);
    for (const address of guard?.outsideAddresses() ?? []) this.isWired[this.indexOf(address)] = 1;
  }

  /** Brings the machine's breakpoints up to date with its memory and the user's. */
  arm(breakpoints: ReadonlySet<number>): void {
    const { isWired, machine } = this;
    const { memory } = machine.state;
    for (let index = isWired.indexOf(0); index >= 0; index = isWired.indexOf(0, index + 1)) {
      if (this.sites.rolesAt(machine.cpu.memory.addressOf(index), memory[index]) === 0) continue;
      isWired[index] = 1;
      this.isArmed = false;
    }
    if (this.isArmed && String([...breakpoints]) === String([...this.breakpoints])) return;
    const addresses = [...breakpoints];
    for (let address = 0; address < ADDRESSES; address++) {
      if (isWired[this.indexOf(address)]) addresses.push(address);
    }
    machine.setBreakpoints(addresses);
    this.breakpoints = new Set(breakpoints);
    this.isArmed = true;
  }

  has(address: number): boolean {
    return this.isWired[this.indexOf(address)] === 1 || this.breakpoints.has(address);
  }

  private indexOf(address: number): number {
    return this.machine.cpu.memory.indexOf(address) % this.isWired.length;
  }
}
