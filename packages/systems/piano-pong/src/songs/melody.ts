/** A note of a melody: a MIDI note number, and when it starts. */
export interface MelodyNote {
  readonly note: number;
  readonly seconds: number;
}

/** One note at a time, in order. */
export type Melody = readonly MelodyNote[];

/** A note that has a length. */
export interface HeldNote extends MelodyNote {
  readonly endSeconds: number;
  /** 1 to 127; a middling one if left out. */
  readonly velocity?: number;
}

/** What `song` mode plays. */
export interface Piece {
  readonly title?: string | undefined;
  readonly melody: Melody;
  /** The notes that play along, on the melody's clock. */
  readonly backing?: readonly HeldNote[] | undefined;
  /** How long a beat lasts as the melody begins, for the count-in. */
  readonly beatSeconds?: number | undefined;
}

/** The game counts a song's notes in 16-bit words. */
export const LONGEST_MELODY = 30_000;

/** Notes that start this close together are one chord. It also leaves each ball its own frames. */
export const CHORD_SECONDS = 0.05;

/** Gives the melody back, or throws a RangeError if the board cannot hold it. */
export function checkMelody(melody: Melody): Melody {
  if (melody.length > 0 && melody.length <= LONGEST_MELODY) return melody;
  throw new RangeError(`a melody has 1 to ${LONGEST_MELODY} notes, not ${melody.length}`);
}

/** The highest note of each chord, without what accompanies a higher note that is still held. */
export function topVoice(notes: readonly HeldNote[]): Melody {
  const voice: HeldNote[] = [];
  for (const next of notes.toSorted((a, b) => a.seconds - b.seconds)) {
    const last = voice.at(-1);
    if (last && next.seconds - last.seconds < CHORD_SECONDS) {
      if (next.note > last.note) voice[voice.length - 1] = { ...next, seconds: last.seconds };
      continue;
    }
    // Legato overlaps a little; an accompaniment lies mostly under the note above it.
    const halfway = (next.seconds + next.endSeconds) / 2;
    const isCovered = last && last.note > next.note && last.endSeconds > halfway;
    if (!isCovered) voice.push(next);
  }
  return voice.map(({ note, seconds }) => ({ note, seconds }));
}
