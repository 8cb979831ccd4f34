import { expect, test } from "vitest";
import { boardWith } from "./boards.ts";

test.each([
  [0, 13],
  [1, 3],
])("with ready at %i, the readout of count-bits.asm is %i", async (ready, bits) => {
  const board = await boardWith("jahs", "count-bits.asm");
  board.input("input", 0x8101);
  board.input("ready", ready);
  board.machine.run();
  expect(board.views()).toMatchObject([{ label: "r0", value: bits }]);
  expect(board.controls().map(({ value }) => value)).toEqual([0x8101, ready]);
});
