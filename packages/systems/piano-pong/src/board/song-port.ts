import { toSigned } from "@scrapyard/core-bus";
import { MIDI_NOTES, OCTAVE } from "../notes.ts";
import { checkMelody, type Melody, type Piece } from "../songs/melody.ts";
import { type Timeline, timelineOf } from "../songs/timeline.ts";
import { WIDEST_COURT } from "../video/layout.ts";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";

const LONGEST_BEAT_MS = 4000;
const NAMELESS = "YOUR SONG";

/** The lowest and highest notes of the span, no wider than a court, that holds most of a melody. */
function spanOf(melody: Melody): [lowest: number, highest: number] {
  const counts = new Array<number>(MIDI_NOTES).fill(0);
  for (const { note } of melody) counts[note % MIDI_NOTES]++;
  const held = counts.map((count, lowest) =>
    count === 0 ? 0 : counts.slice(lowest, lowest + WIDEST_COURT + 1).reduce((a, b) => a + b),
  );
  const lowest = held.indexOf(Math.max(...held));
  return [lowest, counts.findLastIndex((count, note) => count && note <= lowest + WIDEST_COURT)];
}

/** A title in the font's letters, cut to fit the court. */
function spelt(title: string): string {
  const most = MAP.SONG_NAME_LETTERS;
  const plain = title
    .normalize("NFKD")
    .toUpperCase()
    .replace(/\p{M}|\.(MIDI?|KAR|RMI)$/gu, "")
    .replace(/[^!-^]+/g, " ")
    .trim();
  if (!/[A-Z\d]/.test(plain)) return title ? NAMELESS : "";
  return plain.length > most ? plain.slice(0, most + 1).replace(/ \S*$|.$/, "") : plain;
}

/** Puts the notes that the game asks for into memory, so that a song of any length fits. */
export class SongPort {
  private readonly memory: MemoryManager;
  private readonly piece: Piece;
  private readonly timeline: Timeline;
  /** Outside song mode the port serves only the melody, and leaves its other words as memory. */
  private readonly isSongMode: boolean;

  constructor(memory: MemoryManager, piece: Piece, isSongMode: boolean) {
    checkMelody(piece.melody);
    this.memory = memory;
    this.piece = piece;
    this.timeline = timelineOf(piece);
    this.isSongMode = isSongMode;
  }

  /** Writes what is known of the song as a whole. */
  describe(hasNext: boolean): void {
    if (!this.isSongMode) return;
    const { memory } = this;
    const { melody, title = "", beatSeconds = 0 } = this.piece;
    const [lowest, highest] = spanOf(melody);
    const pitches = melody.reduce((bits, { note }) => bits | (1 << (note % OCTAVE)), 0);
    memory.write(MAP.SONG_PITCHES, pitches);
    memory.write(MAP.SONG_LOWEST, lowest);
    memory.write(MAP.SONG_HIGHEST, highest);
    memory.write(MAP.SONG_BEAT, Math.min(Math.round(beatSeconds * 1000), LONGEST_BEAT_MS));
    memory.write(MAP.SONG_HAS_NEXT, Number(hasNext));
    for (const [index, letter] of [...spelt(title)].entries()) {
      memory.write(MAP.SONG_NAME + MAP.MESSAGE_TEXT + index, letter.charCodeAt(0));
    }
  }

  /** One frame. */
  serve(): void {
    const { memory } = this;
    const { melody } = this.timeline;
    const index = memory.read(MAP.SONG_WANTED);
    memory.write(MAP.SONG_LENGTH, melody.length);
    const { time, backingIndex } = melody[Math.min(index, melody.length - 1)];
    if (this.isSongMode) this.serveBacking(backingIndex);
    if (index >= melody.length) return;
    memory.write(MAP.SONG_NOTE, this.piece.melody[index].note);
    memory.write(MAP.SONG_GAP, time - melody[Math.max(0, index - 1)].time);
    memory.write(MAP.SONG_TIME, time);
    memory.write(MAP.SONG_BACKING, backingIndex);
    memory.write(MAP.SONG_SERVED, index);
  }

  /** The game's index has 16 bits, and means the one nearest to where the melody is. */
  private serveBacking(near: number): void {
    const { memory } = this;
    const wanted = memory.read(MAP.BACKING_WANTED);
    const first = Math.max(0, near + toSigned(wanted - near));
    const notes = this.timeline.backing.slice(first, first + MAP.BACKING_AT_ONCE);
    for (const [index, { time, note, velocity, length }] of notes.entries()) {
      const record = MAP.BACKING_NOTES + index * MAP.BACKING_WORDS;
      memory.write(record + MAP.BACKING_TIME, time);
      memory.write(record + MAP.BACKING_TONE, (note << 8) | velocity);
      memory.write(record + MAP.BACKING_LENGTH, length);
    }
    memory.write(MAP.BACKING_COUNT, notes.length);
    memory.write(MAP.BACKING_SERVED, wanted);
  }
}
