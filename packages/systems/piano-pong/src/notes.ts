/** Semitones in an octave. */
export const OCTAVE = 12;
export const MIDI_NOTES = 128;
export const MIDDLE_C = 60;

const NAMES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];
const SYLLABLES = ["Do", "Do#", "Re", "Re#", "Mi", "Fa", "Fa#", "Sol", "Sol#", "La", "La#", "Si"];

/** How notes are named. In `do-re-mi`, Do is always C. */
export type NoteNames = "letters" | "do-re-mi";

// Once round the rainbow in an octave, all light enough to carry black letters.
const COLOURS = [
  0b111_010_01, 0b111_011_01, 0b111_100_00, 0b111_110_01, 0b111_111_00, 0b100_111_00, 0b010_111_10,
  0b000_111_11, 0b010_101_11, 0b100_100_11, 0b110_011_11, 0b111_011_11,
];

/** A note's name without its octave, such as `F#` or `Fa#`. */
export function noteName(note: number, names: NoteNames | undefined): string;
/** A note's letter name. This form comes last so that `notes.map(noteName)` finds it. */
export function noteName(note: number): string;
export function noteName(note: number, names?: NoteNames): string {
  return (names === "do-re-mi" ? SYLLABLES : NAMES)[note % OCTAVE];
}

/** A note's colour on screen, as `RRRGGGBB`. */
export function noteColour(note: number): number {
  return COLOURS[note % OCTAVE];
}

/** Whether a note is a black key. */
export function isBlackKey(note: number): boolean {
  return noteName(note).length > 1;
}
