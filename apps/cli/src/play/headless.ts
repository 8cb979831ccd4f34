import { createHash } from "node:crypto";
import { hexWord } from "@scrapyard/core-bus";
import {
  BUILT_IN_SONGS,
  type MidiFile,
  PianoPongBoard,
  SCREEN,
  type SongStatus,
} from "@scrapyard/piano-pong";
import { toRgba } from "@scrapyard/vga-timing";
import { encode } from "fast-png";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { print } from "../io/output.ts";
import { openOutput, refuseToOverwrite } from "../io/output-file.ts";
import { formatTable } from "../layout.ts";
import { openRom, openSong, type Song, withMidiFile } from "./files.ts";
import type { PlayFlags } from "./flags.ts";

function playKeys(board: PianoPongBoard, keys: MidiFile["keys"], seconds: number): void {
  for (const key of keys) {
    if (key.seconds >= seconds) break;
    board.runUntil(key.seconds * 1000);
    board.sendMidi(key.bytes, { pressedAt: key.seconds * 1000 });
  }
  board.runUntil(seconds * 1000);
}

function summariseSong(song: SongStatus, wait: string, isOver: boolean): Record<string, unknown> {
  const { tempo, progress, perfect, good, missed, score, stars, offers } = song;
  return {
    tempo,
    wait,
    progress,
    perfect,
    good,
    missed,
    ...(isOver && { score, stars, offers: offers.map(({ kind }) => kind) }),
    practice: song.isPractice || undefined,
    wantsNext: song.wantsNext || undefined,
    transposition: song.transposition || undefined,
    notesChanged: song.notesChanged || undefined,
  };
}

function summarise(board: PianoPongBoard, song: Song | undefined): Record<string, unknown> {
  const { machine, frames, pixels, options } = board;
  const status = board.status();
  const { phase, turn, note, rope, winner, longestStreak, accuracy } = status;
  return {
    frames,
    cycles: machine.time,
    instructions: machine.state.instructions,
    phase,
    turn,
    note,
    rope,
    winner,
    longestStreak,
    accuracy: options.mode === "song" ? accuracy : undefined,
    ...(status.song && summariseSong(status.song, options.wait, phase === "over")),
    melodyNotes: song?.piece.melody.length,
    fileNotes: song?.file?.noteCount,
    fileSeconds: song?.file && Number(song.file.seconds.toFixed(3)),
    frameHash: createHash("sha256").update(pixels).digest("hex"),
  };
}

function printSummary(summary: Record<string, unknown>, asJson: boolean | undefined): void {
  const rows = Object.entries(summary)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, String(value)]);
  print(asJson ? JSON.stringify(summary) : formatTable(rows).join("\n"));
}

/** Runs the board with no browser, and prints where it got to. */
export async function playHeadless(flags: PlayFlags): Promise<void> {
  const { seconds, midi, rom, screenshot, track } = flags;
  if (seconds === undefined) throw new UserError("--headless needs --seconds: how long to run");
  for (const input of [midi, rom, flags.song]) if (input) refuseToOverwrite(input, screenshot);
  const song = flags.song === undefined ? undefined : openSong(flags.song, track);
  if (track && !song?.file) throw new UserError("--track needs --song with a .mid file");
  const keys = midi === undefined ? [] : withMidiFile(midi, (file) => file.keys);
  const program = rom === undefined ? undefined : await openRom(rom);
  const picture = screenshot === undefined ? undefined : openOutput(screenshot);

  const board = new PianoPongBoard({
    ...flags,
    program,
    piece: song?.piece,
    hasNextSong: !song?.file && song?.piece !== BUILT_IN_SONGS.at(-1),
    skipSpins: flags.skip,
  });
  playKeys(board, keys, seconds);

  picture?.write(encode({ ...SCREEN, data: toRgba(board.pixels) }));
  picture?.commit();
  if (screenshot !== "-") printSummary(summarise(board, song), flags.json);
  const { state, pc } = board.machine;
  if (state.fault) {
    throw new UserError(`The CPU stopped at 0x${hexWord(pc)}: ${state.fault}`, EXIT_PROGRAM_WRONG);
  }
}
