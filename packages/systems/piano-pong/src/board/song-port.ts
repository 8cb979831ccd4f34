import type { Melody } from "../songs/melody.ts";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";

/** The game compares 16-bit times by their sign, so a longer rest is cut to this. */
const LONGEST_GAP_MS = 30_000;

/** Puts the note that the game asks for into memory. A song of any length needs five words. */
export function serveSong(memory: MemoryManager, melody: Melody): void {
  const index = memory.read(MAP.SONG_WANTED);
  memory.write(MAP.SONG_LENGTH, melody.length);
  if (index >= melody.length) return;
  // Rounding the times and not the gaps keeps a long song from drifting.
  const startOf = (at: number): number => Math.round(melody[Math.max(0, at)].seconds * 1000);
  memory.write(MAP.SONG_NOTE, melody[index].note);
  memory.write(MAP.SONG_GAP, Math.min(startOf(index) - startOf(index - 1), LONGEST_GAP_MS));
  memory.write(MAP.SONG_SERVED, index);
}
