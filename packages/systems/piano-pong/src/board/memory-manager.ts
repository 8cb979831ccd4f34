import type { Timer } from "@scrapyard/core-bus";
import type { Machine } from "@scrapyard/cpu";
import { NOTE_SLOTS } from "@scrapyard/cpu-scrap";
import { DualPortRam } from "@scrapyard/memory";
import { CYCLES_PER_MS } from "./clock.ts";
import type { ReadWord } from "./memory-map.ts";

/** Key presses that can wait for a note slot. Only a CPU that never frees one loses any. */
const QUEUE_LENGTH = 64;

/**
 * Shares the memory. Devices write through port A between two instructions, and read through
 * port B. A key press goes to the CPU's latch once STORE_MIDI_NOTE has a slot to put it in.
 */
export class MemoryManager {
  private readonly machine: Machine;
  private readonly ram: DualPortRam;
  private readonly retry: Timer;
  private readonly waitingPresses: number[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
    this.ram = new DualPortRam(machine.state);
    this.retry = machine.scheduler.timer((cycle) => this.latchPress(cycle));
  }

  readonly read: ReadWord = (address) => {
    const { portB } = this.ram;
    portB.read(address);
    return portB.output;
  };

  write(address: number, value: number): void {
    this.ram.portA.write(address, value);
  }

  /** The twelve note slots, in the order in which they fill. */
  noteSlots(): number[] {
    const { first, last } = NOTE_SLOTS;
    return Array.from({ length: last - first + 1 }, (_, index) => this.read(last - index));
  }

  offerPress(note: number, velocity: number, cycle: number): void {
    if (this.waitingPresses.length < QUEUE_LENGTH) this.waitingPresses.push((note << 8) | velocity);
    this.latchPress(cycle);
  }

  private latchPress(cycle: number): void {
    const { machine, waitingPresses } = this;
    const hasRoom = machine.getRegister("noteready") === 0 && this.noteSlots().includes(0);
    const press = hasRoom ? waitingPresses.shift() : undefined;
    if (press !== undefined) {
      machine.setRegister("note", press);
      machine.setRegister("noteready", 1);
    }
    if (waitingPresses.length > 0) this.retry.at(cycle + CYCLES_PER_MS);
  }
}
