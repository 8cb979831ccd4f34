import { describe, expect, test } from "vitest";
import { topVoice } from "../src/songs/melody.ts";
import { readScore } from "../src/songs/score.ts";
import { started } from "./support/bench.ts";
import { keysOf, MASHING, perform, STYLES } from "./support/pianists.ts";

const SPEEDS = [1, 2, 3, 4, 5];
/** The commonest ways to play are tried at every speed, and the rest in the widest and narrowest zones. */
const COMMONEST = /alone|in octaves|Alberti|waltz|stride|five fingers|slow roll|white keys, 12/;
const ENDS = [1, 5];
const speedsFor = (name) => (COMMONEST.test(name) ? SPEEDS : ENDS);

/** Short, but with repeated notes, a dotted rhythm, a run and an octave leap. */
const STUDY = readScore(
  120,
  `E E:.5 E:.5 F:.75 G:.25 G | C:.25 D:.25 E:.25 F:.25 G:.5 G':.5 E:.5 D:.5 C |
   D:.5 D:.5 E:.5 C:.5 D C`,
  "C+G E F,+F C | C E G C' | G,+F G, G,+F C+E",
);

/** Each has its tempo in its shortest notes a minute, then the right hand and the left. */
const PIECES = {
  "Für Elise": readScore(
    320,
    "E' D#' E' B D' C' | A:2 - C E A | B:2 - E G# B | C'",
    "-:6 | A, E A -:3 | E, E G# -:3 | A,",
  ),
  "Mozart's K. 545": readScore(
    520,
    "B:6 C' D' C':4 -:4 | A:2 B C' D' E' F' G' A' G' F' E' D' C' B A",
    "D':2 G':2 F':2 G':2 C':2 G':2 E':2 G':2 | F':4 -:8 F+C':4",
  ),
  "Bach's Prelude in C": readScore(
    290,
    "-:2 G C' E' G C' E' | -:2 A D' F' A D' F'",
    "C' E':7 | C' D':7",
  ),
  "The Entertainer": readScore(
    320,
    "E C':2 E C':2 E C':6 C' D' D#' | E' C' D' E':2 B D':2 | C'",
    `C:2 E+G+C':2 G,+G:2 G+A#+C':2 | F,+F:2 A+C':2 E,+E:2 G+C':2 |
     G,:2 E+G+C':2 G,:2 F+G+B:2 | C`,
  ),
};

const melodyOf = (notes, gapMs) => notes.map((note, n) => ({ note, seconds: (n * gapMs) / 1000 }));
const accuracies = (keys, piece = STUDY, speeds = SPEEDS) =>
  speeds.map((speed) => perform({ piece, speed }, keys, { seed: speed }).accuracy);

describe("with 15 ms of jitter", () => {
  test.each(Object.entries(STYLES))("%s scores at least 95", (name, style) => {
    expect(Math.min(...accuracies(style(STUDY), STUDY, speedsFor(name)))).toBeGreaterThanOrEqual(
      95,
    );
  });

  test.each(Object.entries(PIECES))("%s, in both hands, scores 100", (_name, piece) => {
    expect(accuracies(STYLES["as written"](piece), piece, ENDS)).toEqual([100, 100]);
  });

  test.each(Object.entries(MASHING))("%s scores under 70", (name, style) => {
    expect(Math.max(...accuracies(style(STUDY), STUDY, speedsFor(name)))).toBeLessThan(70);
  });

  const UP = [60, 62, 64, 65, 67, 69, 71, 72, 74, 76, 77, 79];
  test.each([
    ["a fast run in both hands", [...UP, ...UP.toReversed()], 60, (note) => [note, 108 - note]],
    ["a run in double thirds", [...UP, ...UP.toReversed()], 100, (note) => [note, note - 3]],
    ["a trill over a bass", Array(10).fill([72, 74]).flat(), 55, (note) => [note, note - 24]],
    ["one note drummed in octaves", Array(20).fill(67), 110, (note) => [note - 12, note]],
    ["a tremolo", Array(10).fill([60, 72]).flat(), 80, (note) => [note]],
    ["chords for ten fingers", UP, 300, (n) => [0, 3, 5, 8, 12, 17, 24, 29, 36].map((d) => n - d)],
  ])("%s scores 100", (_name, notes, gapMs, hands) => {
    const melody = melodyOf(notes, gapMs);
    const keys = keysOf(melody).flatMap(([at, note]) => hands(note).map((key) => [at, key]));
    expect(accuracies(keys, { melody }, ENDS)).toEqual([100, 100]);
  });

  test.each([
    ["a trill", Array(20).fill([72, 74]).flat()],
    ["a flourish", [...UP, ...UP.toReversed(), ...UP]],
  ])("%s too quick for each key to have a ball scores at least 95", (_name, notes) => {
    const played = melodyOf(notes, 42);
    const melody = topVoice(played.map((each) => ({ ...each, endSeconds: each.seconds + 0.04 })));
    expect(melody.length).toBe(notes.length / 2);
    expect(Math.min(...accuracies(keysOf(played), { melody }))).toBeGreaterThanOrEqual(95);
  });
});

test.each(["as written", "in thirds and sixths", "over an Alberti bass"])(
  "a loose player wins %s, though the hands are up to 130 ms out",
  (style) => {
    const { accuracy } = perform({ piece: STUDY }, STYLES[style](STUDY), { jitter: 130 });
    expect(accuracy).toBeGreaterThanOrEqual(90);
  },
);

describe("at speed 1, where windows overlap", () => {
  const grades = (notes, keys) =>
    perform({ melody: melodyOf(notes, 300), speed: 1 }, keys, { jitter: 0 }).song;

  test.each([0, 30, 120, 200])("an octave %i ms later does not spend the next ball", (after) => {
    const keys = [
      [0, 64],
      [after, 52],
    ];
    expect(grades([64, 64], keys)).toMatchObject({ perfect: 1, good: 0, missed: 1 });
  });

  test("a key too late for its ball does not kill the next", () => {
    const keys = [
      [450, 60],
      [520, 62],
    ];
    expect(grades([60, 62], keys)).toMatchObject({ good: 1, missed: 1 });
  });

  test("a bass note that takes the ball early leaves the melody its perfect", () => {
    const keys = [
      [-250, 40],
      [0, 64],
    ];
    expect(grades([64], keys)).toMatchObject({ perfect: 1, good: 0 });
  });

  test("repeated notes, all late, are all caught", () => {
    const keys = [200, 500, 800].map((at) => [at, 64]);
    expect(grades([64, 64, 64], keys)).toMatchObject({ good: 3, missed: 0 });
  });
});

test("the cue moves on as a window closes, while the ball still waits for a late message", () => {
  const game = started({ mode: "song", melody: melodyOf([60, 67], 1000) });
  game.board.setPanel({ graceMs: 200 });
  const due = game.firstDue();
  game.board.runUntil(due + 230);
  expect(game.status()).toMatchObject({ phase: "catch", note: 60, targets: { left: 0 } });
  game.board.runUntil(due + 290);
  expect(game.status()).toMatchObject({ phase: "flight", note: 67, targets: { left: 7 } });
  game.tap(60, { pressedAt: due + 240 });
  expect(game.status().song).toMatchObject({ good: 1, missed: 0 });
});

test("keys still under way when a song ends do not start the next", () => {
  const game = started({ mode: "song", melody: melodyOf([60], 0) });
  game.until({ phase: "over" });
  for (const note of [48, 52, 55, 60, 64]) {
    game.tap(note);
    game.wait(900);
  }
  game.wait(3000);
  expect(game.status().phase).toBe("over");
  game.tap(60);
  expect(game.status().phase).toBe("flight");
});
