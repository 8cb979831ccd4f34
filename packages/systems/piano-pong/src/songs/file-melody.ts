import { likeliestPart } from "./likeliest-part.ts";
import { CHORD_SECONDS, LONGEST_MELODY, type Melody, type Piece, topVoice } from "./melody.ts";
import { MidiFileError } from "./midi-chunks.ts";
import type { MidiFile } from "./midi-file.ts";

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

/** A part's top voice, with the file's other notes as its backing. Throws as {@link melodyOf} does. */
export function pieceOf(file: MidiFile, part: number = likeliestPart(file.parts)): Piece {
  const melody = melodyOf(file, part);
  const notes = file.parts.flatMap((each) => each.notes).sort((a, b) => a.seconds - b.seconds);
  let index = 0;
  // A part in unison with the melody would play the player's notes for them.
  const backing = notes.filter(({ note, seconds }) => {
    while (index < melody.length && melody[index].seconds <= seconds - CHORD_SECONDS) index++;
    const near = melody.slice(index, index + 2);
    return !near.some((each) => each.note === note && each.seconds < seconds + CHORD_SECONDS);
  });
  const tempo = file.tempos?.findLast(({ seconds }) => seconds <= melody[0].seconds);
  return { melody, backing, beatSeconds: tempo?.beatSeconds };
}
