/** Semitones in an octave. */
export const OCTAVE = 12;
export const MIDI_NOTES = 128;

const NAMES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];

// Once round the rainbow in an octave, all light enough to carry black letters.
const COLOURS = [
  0b111_010_01, 0b111_011_01, 0b111_100_00, 0b111_110_01, 0b111_111_00, 0b100_111_00, 0b010_111_10,
  0b000_111_11, 0b010_101_11, 0b100_100_11, 0b110_011_11, 0b111_011_11,
];

/** A note's name without its octave, such as `F#`. */
export function noteName(note: number): string {
  return NAMES[note % OCTAVE];
}

/** A note's colour on screen, as `RRRGGGBB`. */
export function noteColour(note: number): number {
  return COLOURS[note % OCTAVE];
}

/** Whether a note is a black key. */
export function isBlackKey(note: number): boolean {
  return noteName(note).length > 1;
}
