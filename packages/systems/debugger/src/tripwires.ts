import type { Machine } from "@scrapyard/cpu";
import type { ProgramGuard } from "@scrapyard/system";
import type { CallSites } from "./call-sites.ts";

const ADDRESSES = 0x10000;
const OUTSIDE = 1;
const CALL_SITE = 2;

/**
 * The addresses at which the fast engine must hand back: what lies outside the program, the user's
 * breakpoints and, if asked, calls and returns. Changing them is slow, so a word that is wired stays so.
 */
export class Tripwires {
  private readonly machine: Machine;
  private readonly sites: CallSites;
  /** Why each word is wired, or 0. */
  private readonly wires: Uint8Array;
  private breakpoints: ReadonlySet<number> = new Set();
  /** The kinds of wire that the machine has; 0 while it is out of date. */
  private armed = 0;

  constructor(machine: Machine, sites: CallSites, guard: ProgramGuard | undefined) {
    this.machine = machine;
    this.sites = sites;
    this.wires = new Uint8Array(machine.state.memory.length);
    for (const address of guard?.outsideAddresses() ?? []) {
      this.wires[this.indexOf(address)] = OUTSIDE;
    }
  }

  /** Brings the machine's breakpoints up to date with its memory and the user's. */
  arm(breakpoints: ReadonlySet<number>, withCalls: boolean): void {
    const kinds = withCalls ? OUTSIDE | CALL_SITE : OUTSIDE;
    if (withCalls) this.wireCallSites();
    if (this.armed === kinds && String([...breakpoints]) === String([...this.breakpoints])) return;
    const addresses = [...breakpoints];
    for (let address = 0; address < ADDRESSES; address++) {
      if (this.wires[this.indexOf(address)] & kinds) addresses.push(address);
    }
    this.machine.setBreakpoints(addresses);
    this.breakpoints = new Set(breakpoints);
    this.armed = kinds;
  }

  has(address: number): boolean {
    return (this.wires[this.indexOf(address)] & this.armed) !== 0 || this.breakpoints.has(address);
  }

  private wireCallSites(): void {
    const { wires, machine } = this;
    const { memory } = machine.state;
    for (let index = wires.indexOf(0); index >= 0; index = wires.indexOf(0, index + 1)) {
      if (this.sites.rolesAt(machine.cpu.memory.addressOf(index), memory[index]) === 0) continue;
      wires[index] = CALL_SITE;
      this.armed = 0;
    }
  }

  private indexOf(address: number): number {
    return this.machine.cpu.memory.indexOf(address) % this.wires.length;
  }
}
