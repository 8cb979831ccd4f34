import { LONGEST_MELODY, type Melody, topVoice } from "./melody.ts";
import { MidiFileError } from "./midi-chunks.ts";
import type { MidiFile, MidiPart } from "./midi-file.ts";

/** A part with less than this share of the busiest part's notes is an ornament, not the tune. */
const LEAST_SHARE = 0.2;

function meanPitch(melody: Melody): number {
  return melody.reduce((sum, { note }) => sum + note, 0) / melody.length;
}

/** The index of the part most likely to carry the tune: the highest one that is not sparse. */
export function likeliestPart(parts: readonly MidiPart[]): number {
  const voices = parts.map(({ notes }) => topVoice(notes));
  const busiest = voices.reduce((most, { length }) => Math.max(most, length), 0);
  const merits = voices.map((voice) =>
    voice.length < busiest * LEAST_SHARE ? -1 : meanPitch(voice),
  );
  return merits.reduce((best, merit, index) => (merit > merits[best] ? index : best), 0);
}

/** The top voice of one of a file's parts. Throws a {@link MidiFileError} if there is none. */
export function melodyOf(file: MidiFile, part: number = likeliestPart(file.parts)): Melody {
  const { parts, noteCount } = file;
  if (parts.length === 0) {
    const cause =
      noteCount === 0 ? "it has no notes" : `all its ${noteCount} notes are drums (channel 10)`;
    throw new MidiFileError(`it has no melody: ${cause}`);
  }
  if (!parts[part]) {
    const list = parts.map(({ name }, index) => `${index + 1} (${name})`).join(", ");
    throw new MidiFileError(`it has no track ${part + 1}; those with a melody are ${list}`);
  }
  const melody = topVoice(parts[part].notes);
  if (melody.length > LONGEST_MELODY) {
    throw new MidiFileError(
      `its melody has ${melody.length} notes, and the limit is ${LONGEST_MELODY}`,
    );
  }
  return melody;
}
