import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";

/** Tones that are kept while nobody listens. */
const BACKLOG = 256;

/** A note that the game itself sounds. Velocity is 1 to 127. */
export interface Tone {
  readonly note: number;
  readonly velocity: number;
  /** How long it lasts. Only a song's backing and count-in say so. */
  readonly seconds?: number;
}

/** Empties the tone words each frame, and keeps what they held for the loudspeaker. */
export class ToneVoice {
  private readonly memory: MemoryManager;
  private readonly heldWords: number;
  private readonly tones: Tone[] = [];

  constructor(memory: MemoryManager, hasHeldTones: boolean) {
    this.memory = memory;
    this.heldWords = hasHeldTones ? MAP.HELD_TONE_WORDS : 0;
  }

  tick(): void {
    for (let word = 0; word < MAP.TONE_WORDS; word++) this.sound(MAP.TONES + word, false);
    for (let word = 0; word < this.heldWords; word += 2) this.sound(MAP.HELD_TONES + word, true);
  }

  take(): Tone[] {
    return this.tones.splice(0);
  }

  private sound(address: number, isHeld: boolean): void {
    const { memory, tones } = this;
    const word = memory.read(address);
    if (word === 0) return;
    memory.write(address, 0);
    const tone = { note: (word >> 8) & 0x7f, velocity: word & 0x7f };
    tones.push(isHeld ? { ...tone, seconds: memory.read(address + 1) / 1000 } : tone);
    if (tones.length > BACKLOG) tones.shift();
  }
}
