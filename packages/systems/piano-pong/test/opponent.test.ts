import { expect, test } from "vitest";
import { started } from "./support/bench.ts";
import { AMATEUR, BEGINNER, EXPERT, playMatch } from "./support/players.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];

function wins(left, speed) {
  const won = (seed) => playMatch(started({ speed, seed }), { left }, { seed }).winner === "left";
  return SEEDS.filter(won).length;
}

test("a beginner mostly wins at speed 1, and never at 5", () => {
  expect(wins(BEGINNER, 1)).toBeGreaterThanOrEqual(5);
  expect(wins(BEGINNER, 5)).toBe(0);
});

test("an amateur mostly wins at speed 2, and never at 5", () => {
  expect(wins(AMATEUR, 2)).toBeGreaterThanOrEqual(5);
  expect(wins(AMATEUR, 5)).toBe(0);
});

test("an expert can win at speed 5", () => {
  expect(wins(EXPERT, 5)).toBeGreaterThan(0);
});
