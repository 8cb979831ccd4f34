import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { assembleOrThrow } from "@scrapyard/asm";
import { disassembleProgram } from "@scrapyard/machines";
import {
  type BoardSetup,
  BUILT_IN_SONGS,
  GAME_SOURCES,
  type MidiFile,
  MidiFileError,
  type Piece,
  pieceOf,
  readMidiFile,
} from "@scrapyard/piano-pong";
import { UserError } from "../errors.ts";
import { includeFile, readUserFile } from "../io/input.ts";
import { say } from "../io/output.ts";
import { openProgramFile } from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";

export const SONG_IDS: string = BUILT_IN_SONGS.map(({ id }) => id).join(", ");

/** A piece, and the file that it is from unless it is built in. */
export interface Song {
  readonly piece: Piece;
  readonly file?: MidiFile;
}

/** Reads a MIDI file and makes something of it. What is wrong with it becomes a `UserError`. */
export function withMidiFile<Result>(path: string, use: (file: MidiFile) => Result): Result {
  const { name, bytes } = readUserFile(path);
  try {
    return use(readMidiFile(bytes));
  } catch (error) {
    if (!(error instanceof MidiFileError)) throw error;
    throw new UserError(`${name}: cannot be played: ${error.message}`);
  }
}

export function builtInSong(name: string): Song | undefined {
  const piece = BUILT_IN_SONGS.find(({ id }) => id === name);
  return piece && { piece };
}

/** A built-in song by its id, or a track of a MIDI file, counted from 1. */
export function openSong(name: string, track: number | undefined): Song {
  const song = builtInSong(name);
  if (song) return song;
  if (name !== "-" && !existsSync(name)) {
    throw new UserError(`${name}: there is no such file, and the built-in songs are ${SONG_IDS}`);
  }
  return withMidiFile(name, (file) => ({
    file,
    piece: { ...pieceOf(file, track && track - 1), title: basename(name) },
  }));
}

/** Reads what a ROM includes. A file of the game's need not lie beside it. */
function includeForRom(rom: string): typeof includeFile {
  return (name, from = rom) => {
    const file = join(dirname(from), name);
    const inGame = relative(dirname(rom), file).replaceAll(sep, "/");
    const isBorrowed = Object.hasOwn(GAME_SOURCES, inGame) && !existsSync(file);
    return isBorrowed ? { file, text: GAME_SOURCES[inGame] } : includeFile(name, from);
  };
}

/** Assembles a program for the board. An image is disassembled first, as the page takes source. */
export async function openRom(path: string): Promise<NonNullable<BoardSetup["program"]>> {
  const scrap = await resolveIsa("scrap");
  const opened = await openProgramFile(scrap, path, { include: includeForRom(path) });
  const { name, loadable, notes = [] } = opened;
  if (loadable.words.length === 0) throw new UserError(`${name}: there is no program in it`);
  for (const note of notes) {
    say(`note: ${note}; to set another, play what scrapyard disasm --entry makes of it`);
  }
  return (
    opened.program ?? assembleOrThrow(scrap.assembler, disassembleProgram(scrap, loadable).source)
  );
}
