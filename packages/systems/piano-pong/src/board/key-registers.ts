import type { Scheduler, Timer } from "@scrapyard/core-bus";
import type { MidiMessage } from "@scrapyard/midi-uart";
import { MIDI_NOTES } from "../notes.ts";
import { CYCLES_PER_MS } from "./clock.ts";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";
import { playerWord, type Side } from "./sides.ts";

const ACTIVE_SENSING = 0xfe;
const SYSTEM_RESET = 0xff;
/** After active sensing, this much silence means that the cable is out. */
const SENSING_TIMEOUT = 300 * CYCLES_PER_MS;

/** What is known of some MIDI bytes besides the bytes. */
export interface KeyOrigin {
  /** When the key really went down, on the board's `milliseconds`; by default, as it arrives. */
  readonly pressedAt?: number | undefined;
  /** The player who has that keyboard to themselves. Without one, the split point decides. */
  readonly side?: Side | undefined;
}

/** Keeps the tables of keys in memory, and passes each press on to the memory manager. */
export class KeyRegisters {
  private readonly memory: MemoryManager;
  private readonly silence: Timer;
  private isSensing = false;

  constructor(scheduler: Scheduler, memory: MemoryManager) {
    this.memory = memory;
    this.silence = scheduler.timer(() => {
      this.isSensing = false;
      this.releaseAll();
    });
  }

  take(message: MidiMessage, origin: KeyOrigin, cycle: number): void {
    const { memory } = this;
    switch (message.type) {
      case "noteOn": {
        const { note, velocity } = message;
        memory.write(MAP.KEYS_HELD + note, velocity);
        memory.write(MAP.KEY_TIMES + note, Math.floor(origin.pressedAt ?? cycle / CYCLES_PER_MS));
        memory.write(MAP.KEY_OWNERS + note, playerWord(origin.side));
        memory.offerPress(note, velocity, cycle);
        break;
      }
      case "noteOff":
        memory.write(MAP.KEYS_HELD + message.note, 0);
        break;
      case "allNotesOff":
        this.releaseAll();
        break;
      case "realTime":
        if (message.status === ACTIVE_SENSING) this.isSensing = true;
        if (message.status === SYSTEM_RESET) this.releaseAll();
    }
    if (this.isSensing) this.silence.at(cycle + SENSING_TIMEOUT);
  }

  private releaseAll(): void {
    for (let note = 0; note < MIDI_NOTES; note++) this.memory.write(MAP.KEYS_HELD + note, 0);
  }
}
