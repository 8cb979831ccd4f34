import { describe, expect, test } from "vitest";
import { RANGES } from "../src/options.ts";
import { bench, started } from "./support/bench.ts";

/** Two players, with left's E on its way to right. */
function served(setup = {}) {
  const game = started({ players: 2, ...setup });
  game.tap(52);
  return game;
}

describe("a point", () => {
  test("any key starts, and only the server's key serves", () => {
    const game = bench({ players: 2 });
    game.wait(500);
    expect(game.status().phase).toBe("title");
    game.tap(100);
    game.tap(64);
    expect(game.status()).toMatchObject({ phase: "serve", turn: "left" });
    game.tap(52);
    expect(game.status()).toMatchObject({ phase: "flight", turn: "right", note: 64, rope: 0 });
  });

  test("a crossing takes about two seconds, and the zone lasts at least 0.4", () => {
    const game = served();
    const flight = game.until({ phase: "catch" });
    const zone = game.until({ phase: "serve" });
    expect(flight + zone).toBeGreaterThan(1900);
    expect(flight + zone).toBeLessThan(2200);
    expect(zone).toBeGreaterThanOrEqual(400);
  });

  test("the note catches in any octave, and the next key goes back", () => {
    const game = served();
    game.until({ phase: "catch" });
    game.tap(100);
    expect(game.status()).toMatchObject({ phase: "send", turn: "right", streak: 1 });
    game.tap(66);
    expect(game.status()).toMatchObject({ phase: "flight", turn: "left", note: 54 });
  });

  test("with no next key, the same note goes back after 1.5 seconds", () => {
    const game = served();
    game.until({ phase: "catch" });
    game.tap(64);
    expect(game.until({ phase: "flight" })).toBeCloseTo(1500, -2);
    expect(game.status()).toMatchObject({ turn: "left", note: 52 });
  });

  test("keys before the zone, and the other player's keys in it, only sound", () => {
    const game = served();
    game.tap(64);
    game.tap(65);
    game.until({ phase: "catch" });
    game.tap(52);
    game.tap(53);
    expect(game.status()).toMatchObject({ phase: "catch", rope: 0 });
  });

  test("a wrong key is a miss, no key is a miss, and the loser serves", () => {
    const game = served();
    game.until({ phase: "catch" });
    game.tap(65);
    game.wait(40);
    expect(game.status()).toMatchObject({ phase: "serve", turn: "right", rope: -1 });
    game.tap(65);
    game.until({ phase: "serve" });
    expect(game.status()).toMatchObject({ turn: "left", rope: 0 });
  });

  test("the ball quickens in a rally, and slows again after it", () => {
    const game = served();
    const flights = Array.from({ length: 6 }, () => {
      const flight = game.until({ phase: "catch" });
      const { note } = game.status();
      game.tap(note);
      game.tap(note);
      return flight;
    });
    expect(flights).toEqual(flights.toSorted((a, b) => b - a));
    expect(flights[5]).toBeLessThan(flights[0] - 150);
    game.until({ phase: "serve" });
    game.tap(64);
    expect(game.until({ phase: "catch" })).toBeCloseTo(flights[0], -2);
  });
});

describe("a chord", () => {
  /** Right plays keys some milliseconds apart, at left's E. */
  function answer(notes, apart, setup = {}) {
    const game = served(setup);
    game.until({ phase: "catch" });
    for (const note of notes) {
      game.board.sendMidi([0x90, note, 100]);
      game.wait(apart);
    }
    game.wait(100);
    return game.status();
  }

  test.each([
    [[64, 67, 72], 0],
    [[60, 67, 72, 76], 1],
    [[60, 64, 67, 76], 28],
    [[62, 64], 45],
    [[60, 67, 72, 76], 45],
    [[64, 67, 72, 79], 45],
  ])("%j, %i ms apart, catches, and neither misses nor sends", (notes, apart) => {
    for (const mode of ["rally", "multiball", "memory"]) {
      expect(answer(notes, apart, { mode })).toMatchObject({ phase: "send", streak: 1, rope: 0 });
    }
  });

  test.each([
    ["with no match", [60, 65, 69]],
    ["of five keys, with the match first", [64, 60, 62, 65, 67]],
    ["of five keys, with the match last", [60, 62, 65, 67, 64]],
    ["of twelve keys", Array.from({ length: 12 }, (_, n) => 60 + n)],
  ])("%s loses one point, and does not serve", (_name, notes) => {
    for (const mode of ["rally", "multiball", "memory"]) {
      const lost = { phase: "serve", turn: "right", rope: -1, longestStreak: 0 };
      expect(answer(notes, 5, { mode })).toMatchObject(lost);
    }
  });

  test("that begins just before the zone is no miss", () => {
    const game = served();
    game.board.runUntil(game.firstDue() - 260);
    game.board.sendMidi([0x90, 64, 100]);
    game.wait(30);
    game.tap(67);
    game.wait(100);
    expect(game.status()).toMatchObject({ phase: "catch", rope: 0 });
  });
});

describe("a real piano", () => {
  test("in a layered voice catches with one key, and does not send", () => {
    const game = served();
    game.until({ phase: "catch" });
    game.board.sendMidi([0x90, 64, 100, 0x91, 64, 100, 0x92, 64, 100]);
    game.wait(100);
    expect(game.status().phase).toBe("send");
  });

  test("loses nothing by its drum pads, and plays if it sends only on their channel", () => {
    const game = served();
    game.until({ phase: "catch" });
    game.board.sendMidi([0x99, 65, 100]);
    game.wait(100);
    expect(game.status()).toMatchObject({ phase: "catch", rope: 0 });
    const tenth = bench();
    tenth.board.sendMidi([0x99, 65, 100]);
    tenth.until({ phase: "serve" }, 1);
  });
});

test("the player's own streak leaves out the machine's catches", () => {
  const game = started({ speed: 5 });
  game.tap(60);
  game.until({ phase: "catch", turn: "left" });
  expect(game.status()).toMatchObject({ longestStreak: 1, longestOwnStreak: undefined });
  game.tap(game.status().note);
  expect(game.status()).toMatchObject({ longestStreak: 2, longestOwnStreak: 1 });
});

describe("a match", () => {
  test("ends at five, and any key starts another once the result has been seen", () => {
    const game = started({ players: 2 });
    for (let point = 1; point <= 5; point++) {
      game.tap(point === 1 ? 48 : 60);
      if (point > 1) {
        game.until({ phase: "catch" });
        game.tap(48);
      }
      game.until({ rope: -point });
    }
    game.wait(20);
    expect(game.status()).toMatchObject({ phase: "over", winner: "left" });
    game.tap(70);
    expect(game.until({ phase: "serve" })).toBeGreaterThan(1000);
    expect(game.status()).toMatchObject({ turn: "left", rope: 0, winner: undefined });
  });

  test("alone, every key is the player's, and the machine plays right aloud", () => {
    const game = started();
    game.tap(100);
    expect(game.status()).toMatchObject({ phase: "flight", turn: "right" });
    game.until({ phase: "flight", turn: "left" });
    expect(game.board.takeTones().length).toBeGreaterThanOrEqual(2);
  });

  test.each([1, 2, 3, 4, 5])("at speed %i the key is pointed out only up to 3", (speed) => {
    const { targets } = served({ speed }).status();
    expect(targets).toEqual({ left: undefined, right: speed <= 3 ? 4 : undefined });
  });
});

describe("the keys", () => {
  test("in the white range, a black key serves nothing and the machine sends none", () => {
    const game = started({ range: "white" });
    game.tap(61);
    expect(game.status().phase).toBe("serve");
    const demo = bench({ range: "white", players: 0, speed: 5 });
    const notes = new Set();
    for (let second = 0; second < 120; second++) {
      demo.wait(1000);
      notes.add(demo.status().note % 12);
    }
    expect([...notes].sort((a, b) => a - b)).toEqual([0, 2, 4, 5, 7, 9, 11]);
  });

  test("in the wide range, notes 36 apart share a row and the octave matters", () => {
    const game = served({ range: "wide" });
    expect(game.status().note).toBe(88);
    game.until({ phase: "catch" });
    game.tap(76);
    game.wait(40);
    expect(game.status().rope).toBe(-1);
  });

  test.each(RANGES)("in the %s range, the status always names a note that plays", (range) => {
    const game = started({ players: 2, range });
    expect(game.status()).toMatchObject({ phase: "serve", note: range === "wide" ? 36 : 48 });
    for (const phase of ["serve", "catch", "send", "catch", "send"]) {
      game.until({ phase });
      game.tap(game.status().note);
    }
    expect(game.status()).toMatchObject({ phase: "flight", streak: 2 });
  });

  test("the split point can move, and the note to catch moves with it", () => {
    const game = started({ players: 2 });
    game.board.setPanel({ split: 77 });
    game.tap(76);
    expect(game.status()).toMatchObject({ phase: "flight", turn: "right", note: 88 });
  });

  test("a player's own keyboard counts for them on both sides of the split", () => {
    const game = started({ players: 2 });
    game.tap(40, { side: "right" });
    expect(game.status().phase).toBe("serve");
    game.tap(80, { side: "left" });
    expect(game.status().phase).toBe("flight");
  });

  test("a press is judged by when it was made, not by when it arrives", () => {
    const game = served();
    const { board } = game;
    board.setPanel({ graceMs: 200 });
    game.until({ phase: "catch" });
    const opening = board.milliseconds;
    game.tap(64, { pressedAt: opening - 100 });
    game.wait(545);
    game.tap(64);
    expect(game.status()).toMatchObject({ phase: "catch", rope: 0 });
    game.tap(64, { pressedAt: opening + 400 });
    expect(game.status().phase).toBe("send");
  });
});
