import { expect, test } from "vitest";
import { boardWith, lcdOf } from "./boards.ts";

test("the LCD shows in0 at once, and out0 when the program has stored it", async () => {
  const board = await boardWith("acc3t", "relprime.asm");
  board.input("in0", 0x13b0);
  expect(lcdOf(board).lines[0]).toBe("13B0        0000");
  board.machine.run();
  expect(lcdOf(board).lines).toEqual(["13B0        000B", " ".repeat(16)]);
});

test("switch 2 starts on, holds the clock while off, and is saved", async () => {
  const board = await boardWith("acc3t", "relprime.asm");
  const position = () => [board.controls()[0].value, board.clockHeld()];
  const saved = board.save();
  expect(position()).toEqual([1, false]);
  board.input("switch2", 0);
  expect(position()).toEqual([0, true]);
  board.restore(saved);
  expect(position()).toEqual([1, false]);
});
