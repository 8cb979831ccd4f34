import type { Scheduler, Timer } from "@scrapyard/core-bus";
import { KeyReader, type MidiMessage } from "@scrapyard/midi-uart";
import { MIDI_NOTES } from "../notes.ts";
import { CYCLES_PER_MS } from "./clock.ts";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";
import { playerWord, SIDES, type Side } from "./sides.ts";

const ACTIVE_SENSING = 0xfe;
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
  /** By player: one for a shared keyboard, and one for each player's own. */
  private readonly readers = Array.from({ length: SIDES.length + 1 }, () => new KeyReader());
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
    const milliseconds = origin.pressedAt ?? cycle / CYCLES_PER_MS;
    const owner = playerWord(origin.side);
    const event = this.readers[owner].read(message, milliseconds);
    if (event?.type === "press") {
      const { note, velocity } = event;
      memory.write(MAP.KEYS_HELD + note, velocity);
      memory.write(MAP.KEY_TIMES + note, Math.floor(milliseconds));
      memory.write(MAP.KEY_OWNERS + note, owner);
      memory.offerPress(note, velocity, cycle);
    }
    if (event?.type === "releaseAll") this.releaseAll();
    // The table has one word for a note, so a release from any keyboard clears it.
    if (message.type === "noteOff") memory.write(MAP.KEYS_HELD + message.note, 0);
    if (message.type === "realTime" && message.status === ACTIVE_SENSING) this.isSensing = true;
    if (this.isSensing) this.silence.at(cycle + SENSING_TIMEOUT);
  }

  private releaseAll(): void {
    for (let note = 0; note < MIDI_NOTES; note++) this.memory.write(MAP.KEYS_HELD + note, 0);
  }
}
