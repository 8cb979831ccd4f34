import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";

/** Tones that are kept while nobody listens. */
const BACKLOG = 32;

/** A note that the game itself sounds. Velocity is 1 to 127. */
export interface Tone {
  readonly note: number;
  readonly velocity: number;
}

/** Empties the tone words each frame, and keeps what they held for the loudspeaker. */
export class ToneVoice {
  private readonly memory: MemoryManager;
  private readonly tones: Tone[] = [];

  constructor(memory: MemoryManager) {
    this.memory = memory;
  }

  tick(): void {
    for (let address = MAP.TONES; address < MAP.TONES + MAP.TONE_WORDS; address++) {
      const word = this.memory.read(address);
      if (word === 0) continue;
      this.memory.write(address, 0);
      const tone = { note: (word >> 8) & 0x7f, velocity: word & 0x7f };
      if (this.tones.push(tone) > BACKLOG) this.tones.shift();
    }
  }

  take(): Tone[] {
    return this.tones.splice(0);
  }
}
