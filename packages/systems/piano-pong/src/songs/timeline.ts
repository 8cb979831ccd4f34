import { CHORD_SECONDS, type HeldNote, type Melody, type Piece } from "./melody.ts";

/** The game compares 16-bit times by their sign, so a longer rest is cut to this. */
const LONGEST_REST_MS = 30_000;
/** For the same reason, silent notes mark time in the backing's rests. */
const MARKER_MS = 20_000;
/** How long the backing may go on after the melody's last note. */
const LONGEST_ENDING_MS = 8000;
const LENGTH_MS = { least: 80, most: 6000 };
/** More notes than this in one chord add nothing but noise. */
const FULLEST_CHORD = 12;
const MIDDLING_VELOCITY = 84;
/** The backing stays under the melody. */
const SOFTENING = 0.6;

/** A note of the backing. Velocity 0 is silent. */
interface BackingNote {
  readonly time: number;
  readonly note: number;
  readonly velocity: number;
  readonly length: number;
}

/** A piece in whole milliseconds from its melody's first note. */
export interface Timeline {
  /** For each note of the melody, its time and the index of the first backing note from there on. */
  readonly melody: readonly { readonly time: number; readonly backingIndex: number }[];
  readonly backing: readonly BackingNote[];
}

// Rounding the times and not the gaps keeps a long song from drifting.
const milliseconds = (seconds: number): number => Math.round(seconds * 1000);

/** In order, with each pitch once in a chord. */
function thinned(notes: readonly HeldNote[]): HeldNote[] {
  let chord = { seconds: Number.NEGATIVE_INFINITY, pitches: new Set<number>() };
  return notes
    .toSorted((a, b) => a.seconds - b.seconds)
    .filter(({ note, seconds }) => {
      if (seconds - chord.seconds >= CHORD_SECONDS) chord = { seconds, pitches: new Set() };
      const { pitches } = chord;
      return pitches.size < FULLEST_CHORD && !pitches.has(note) && pitches.add(note);
    });
}

function backingNote(held: HeldNote, time: number): BackingNote {
  const { note, seconds, endSeconds, velocity = MIDDLING_VELOCITY } = held;
  const length = Math.min(milliseconds(endSeconds - seconds), LENGTH_MS.most);
  return {
    time,
    note,
    velocity: Math.ceil(velocity * SOFTENING),
    length: Math.max(length, LENGTH_MS.least),
  };
}

function restAfter(melody: Melody, index: number): number {
  const [note, next] = [melody[index], melody[index + 1]];
  if (!next) return LONGEST_ENDING_MS;
  return Math.min(milliseconds(next.seconds) - milliseconds(note.seconds), LONGEST_REST_MS);
}

/** Lays a piece out for the song port. What comes before the melody, or in a cut rest, is left out. */
export function timelineOf(piece: Piece): Timeline {
  const notes = thinned(piece.backing ?? []);
  const backing: BackingNote[] = [];
  const chordMs = milliseconds(CHORD_SECONDS);
  let next = 0;
  let time = 0;
  let marked = 0;
  const markUntil = (end: number): void => {
    while (notes.length > 0 && end - marked > MARKER_MS) {
      marked += MARKER_MS;
      backing.push({ time: marked, note: 0, velocity: 0, length: 0 });
    }
  };
  const melody = piece.melody.map(({ seconds }, index) => {
    markUntil(time - chordMs);
    const placed = { time, backingIndex: backing.length };
    const rest = restAfter(piece.melody, index);
    // A bass note just ahead of a melody note belongs to it.
    for (; next < notes.length; next++) {
      const after = milliseconds(notes[next].seconds) - milliseconds(seconds);
      if (after >= rest - chordMs) break;
      if (after < -chordMs) continue;
      markUntil(time + after);
      backing.push(backingNote(notes[next], time + after));
      marked = time + after;
    }
    time += rest;
    return placed;
  });
  return { melody, backing };
}
