import { describe, expect, test } from "vitest";
import { melodyOf, readMidiFile } from "../src/index.ts";
import { bench } from "./support/bench.ts";

// These files are put together byte by byte from the Standard MIDI File specification, so they owe
// nothing to the library that reads them. A beat is 96 ticks, and half a second until a tempo is set.
const BEAT = 96;
const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];
const DRUMS = 9;
const SYSEX = [0, 0xf0, 5, 0x7e, 0x7f, 0x09, 0x01, 0xf7];

const bytesOf = (text) => [...Buffer.from(text)];
const meta = (type, data, delta = 0) => [delta, 0xff, type, data.length, ...data];
const words = (text) => meta(0x01, bytesOf(text));
const tempo = (micros, delta) => meta(0x51, [micros >> 16, micros >> 8, micros], delta);
const on = (note, channel = 0, velocity = 80) => [0, 0x90 + channel, note, velocity];
const off = (note, channel = 0, delta = BEAT) => [delta, 0x80 + channel, note, 0];
const played = (notes, channel) => notes.map((note) => [on(note, channel), off(note, channel)]);
const chunk = (name, data) => [...bytesOf(name), 0, 0, data.length >> 8, data.length, ...data];

function file(...tracks) {
  return Uint8Array.from([
    ...chunk("MThd", [0, tracks.length > 1 ? 1 : 0, 0, tracks.length, 0, BEAT]),
    ...tracks.flatMap((events) => chunk("MTrk", [events, meta(0x2f, [])].flat(Infinity))),
  ]);
}

/** Only the first note has a status byte, and notes end by a velocity of 0. */
function runningStatusOver(event) {
  const rest = SCALE.slice(1).map((note) => [0, note, 80, BEAT, note, 0]);
  return file([on(60), BEAT, 60, 0, event, rest]);
}

const THIRDS = [0, 1, 2].map((voice) => SCALE.map((note) => note - 4 * voice));
const chord = (_, step) => [
  THIRDS.map((notes, channel) => on(notes[step], channel)),
  THIRDS.map((notes, channel) => off(notes[step], channel, channel === 0 ? BEAT : 0)),
];

/** Each as [what, file, notes, seconds]. */
const SAMPLES = [
  ["a scale", file(played(SCALE)), 8, 4],
  ["a track that outlasts its note", file([played([60]), meta(0x01, [], BEAT)]), 1, 1],
  ["velocities from 1 to 127", file([1, 64, 127].map((v) => [on(60, 0, v), off(60)])), 3, 1.5],
  ["the pedal", file([0, 0xb0, 64, 127, played(SCALE), BEAT, 0xb0, 64, 0]), 8, 4.5],
  ["chords over three channels", file(SCALE.map(chord)), 24, 4],
  ["chords over three tracks", file(...THIRDS.map(played)), 24, 4],
  ["running status over a meta event", runningStatusOver(words("on")), 8, 4],
  ["running status over a SysEx", runningStatusOver(SYSEX), 8, 4],
  ["a tune and then drums", file([SYSEX, played(SCALE), played([35, 38], DRUMS)]), 10, 5],
  [
    "karaoke",
    file(
      [tempo(750_000), words("@KMIDI KARAOKE FILE")],
      [words("\\La"), words(" la")],
      played(SCALE),
    ),
    8,
    6,
  ],
  [
    "a change of tempo between notes",
    file([played(SCALE.slice(0, 4)), tempo(250_000), played(SCALE.slice(4))]),
    8,
    3,
  ],
  ["a change of tempo within a note", file(tempo(1_000_000, BEAT / 2), played(SCALE)), 8, 7.75],
];

describe.each(SAMPLES)("a file with %s", (_what, bytes, noteCount, seconds) => {
  test("has its notes and its length", () => {
    expect(readMidiFile(bytes)).toMatchObject({ noteCount, seconds: expect.closeTo(seconds, 3) });
  });

  test("plays to its end as a song", () => {
    const melody = melodyOf(readMidiFile(bytes));
    const game = bench({ mode: "song", players: 0, melody });
    game.until({ phase: "over" });
    expect(game.status().longestStreak).toBe(Math.min(noteCount, SCALE.length));
  });
});

test.each([
  ["no notes", file([]), /no melody: it has no notes/],
  ["only drums", file(played([35, 38, 42], DRUMS)), /no melody: all its 3 notes are drums/],
])("a file with %s is refused with its cause", (_what, bytes, cause) => {
  expect(() => melodyOf(readMidiFile(bytes))).toThrow(cause);
});
