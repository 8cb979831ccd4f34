import { describe, expect, test } from "vitest";
import { BUILT_IN_SONGS } from "../src/index.ts";
import { bench, started } from "./support/bench.ts";
import { ABSENT, PERFECT, playMatch, WRONG } from "./support/players.ts";

const ballsInPlay = ({ board }) =>
  board.machine.getRegister("r8").toString(2).split("1").length - 1;

describe.each(["rally", "multiball", "memory", "song"])("%s is played to its end", (mode) => {
  test.each([
    ["a perfect", PERFECT, "left", -5],
    ["a wrong", WRONG, "right", 5],
    ["an absent", ABSENT, "right", 5],
  ])("by %s player", (_name, left, winner, rope) => {
    expect(playMatch(started({ mode }), { left })).toMatchObject({ winner, rope });
  });

  test("by the machine alone, which then starts again", () => {
    const game = bench({ mode, players: 0 });
    expect(Math.abs(playMatch(game, {}).rope)).toBe(5);
    game.until({ winner: undefined, phase: "flight" });
  });
});

test.each(["rally", "multiball", "memory"])("%s is played to its end by two people", (mode) => {
  const result = playMatch(started({ mode, players: 2 }), { left: WRONG, right: PERFECT });
  expect(result).toMatchObject({ winner: "right", rope: 5 });
});

test("multiball grows to four balls and no more", () => {
  const game = started({ mode: "multiball", players: 2, speed: 1 });
  const counts = new Set();
  while (game.board.milliseconds < 30_000) {
    game.board.runFrame();
    counts.add(ballsInPlay(game));
    const { phase, note } = game.status();
    if (phase !== "flight") game.tap(note);
  }
  expect([...counts]).toEqual([1, 2, 3, 4]);
  expect(game.status().rope).toBe(0);
});

describe("memory", () => {
  function repeat(game, notes) {
    return notes.map((note) => {
      game.until({ phase: "catch" });
      const { isSecret } = game.status();
      game.tap(note);
      return isSecret;
    });
  }

  function threeNotesIn(speed) {
    const game = started({ mode: "memory", players: 2, speed });
    game.tap(48);
    repeat(game, [60]);
    game.tap(64);
    repeat(game, [48, 52]);
    game.tap(55);
    return game;
  }

  test("the whole tune is repeated, and only its newest note is shown", () => {
    const game = threeNotesIn(3);
    expect(repeat(game, [60, 64, 67])).toEqual([true, true, false]);
    expect(game.status()).toMatchObject({ phase: "send", turn: "right", streak: 3, rope: 0 });
  });

  test("at speed 1 every note is shown", () => {
    expect(repeat(threeNotesIn(1), [60, 64, 67])).toEqual([false, false, false]);
  });

  test("one slip loses one point, and the tune starts afresh", () => {
    const game = threeNotesIn(3);
    repeat(game, [60, 67]);
    game.wait(5000);
    expect(game.status()).toMatchObject({ phase: "serve", turn: "right", rope: -1 });
    game.tap(62);
    repeat(game, [50]);
    expect(game.status().phase).toBe("send");
  });
});

describe("song", () => {
  test.each(BUILT_IN_SONGS)("$title comes in its order and rhythm", ({ melody }) => {
    const game = started({ mode: "song", melody, speed: 5 });
    const firstZone = game.board.milliseconds + game.until({ phase: "catch" });
    for (const { note, seconds } of melody) {
      game.until({ phase: "catch" });
      expect(game.status().note).toBe(note);
      expect(Math.abs(game.board.milliseconds - firstZone - seconds * 1000)).toBeLessThan(20);
      game.tap(note);
    }
    game.until({ phase: "over" });
    expect(game.status()).toMatchObject({ accuracy: 100, longestStreak: melody.length });
  });

  test("accuracy and the longest streak count every note, and again in the next match", () => {
    const melody = [60, 62, 64, 65, 67, 69].map((note, seconds) => ({ note, seconds }));
    const game = started({ mode: "song", melody });
    for (const note of [60, 61, 64, 65, 67]) {
      game.until({ phase: "flight" });
      game.until({ phase: "catch" });
      game.tap(note);
    }
    game.until({ phase: "over" });
    expect(game.status()).toMatchObject({ accuracy: 66, longestStreak: 3, winner: "right" });
    game.wait(1300);
    game.tap(60);
    game.until({ phase: "flight" });
    expect(playMatch(game, { left: PERFECT })).toMatchObject({ accuracy: 100, longestStreak: 6 });
  });

  test.each(["white", "octave", "wide"])(
    "a long, quick song is folded into %s and played whole",
    (range) => {
      const melody = Array.from({ length: 3000 }, (_, n) => ({
        note: (n * 7) % 127,
        seconds: n / 15,
      }));
      const result = playMatch(started({ mode: "song", melody, range }), { left: PERFECT });
      expect(result).toMatchObject({ accuracy: 100, longestStreak: 3000 });
    },
  );
});

describe("free", () => {
  test("every key throws a ball, and nothing is scored", () => {
    const game = started({ mode: "free" });
    for (let note = 60; note < 65; note++) game.tap(note);
    expect(ballsInPlay(game)).toBe(5);
    for (let note = 20; note < 60; note++) game.tap(note);
    expect(ballsInPlay(game)).toBe(16);
    game.wait(2500);
    expect(ballsInPlay(game)).toBe(0);
    expect(game.status()).toMatchObject({ phase: "serve", rope: 0 });
    expect(game.board.takeTones()).toEqual([]);
  });

  test("the machine improvises by itself", () => {
    const game = bench({ mode: "free", players: 0 });
    game.wait(5000);
    expect(new Set(game.board.takeTones().map(({ note }) => note)).size).toBeGreaterThan(4);
    expect(game.status()).toMatchObject({ phase: "flight", rope: 0 });
  });
});
