export { type BoardSetup, PianoPongBoard } from "./board/board.ts";
export { BOARD_CLOCK } from "./board/clock.ts";
export type { KeyOrigin } from "./board/key-registers.ts";
export { Pacer } from "./board/pacer.ts";
export type { Panel } from "./board/panel.ts";
export type { Side } from "./board/sides.ts";
export type { Offer, SongStatus } from "./board/song-status.ts";
export type { GameStatus } from "./board/status.ts";
export type { Tone } from "./board/tone-voice.ts";
export { isBlackKey, type NoteNames, noteColour, noteName, OCTAVE } from "./notes.ts";
export {
  DEFAULT_OPTIONS,
  type GameOptions,
  OPTION_SYNTAX,
  type OptionSyntax,
} from "./options.ts";
export { BUILT_IN_SONGS, type BuiltInSong } from "./songs/built-in.ts";
export { melodyOf, pieceOf } from "./songs/file-melody.ts";
export { likeliestPart } from "./songs/likeliest-part.ts";
export type { HeldNote, Melody, MelodyNote, Piece } from "./songs/melody.ts";
export { LARGEST_MIDI_FILE, MidiFileError } from "./songs/midi-chunks.ts";
export { type MidiFile, type MidiPart, readMidiFile } from "./songs/midi-file.ts";
export { assembleGame, GAME_SOURCES, MAIN_SOURCE, type Sources } from "./sources.ts";
export { type Court, keyAt, offerAt, SCREEN } from "./video/layout.ts";
