import { expect, test } from "vitest";
import { boardWith, lcdOf } from "./boards.ts";

const topLine = (board) => lcdOf(board).lines[0].trimEnd();

function press(board, buttons) {
  for (const id of buttons.split(" ")) board.input(id, 1);
}

test.each([
  ["up up knobRight", "0003"],
  ["down", "FFFF"],
  ["left up left up up right knobLeft", "0200"],
  ["right down", "F000"],
  ["left left left left up", "0001"],
])("%s dials %s", async (buttons, shown) => {
  const board = await boardWith("hopper", "relprime.asm");
  press(board, buttons);
  expect(topLine(board)).toBe(shown);
});

test("the cursor underlines the chosen digit, and letting a button go does nothing", async () => {
  const board = await boardWith("hopper", "relprime.asm");
  press(board, "left");
  board.input("left", 0);
  const { width, data } = lcdOf(board).pixels;
  expect([0, 1, 2, 3].map((column) => data[7 * width + column * 6])).toEqual([1, 1, 2, 1]);
});

test.each(["fast", "cycle"])(
  "execute restarts a halted or faulted CPU with the argument (%s)",
  async (engine) => {
    const board = await boardWith("hopper", "recursion.asm", { engine });
    const executeWith = (argument) => {
      board.input("argument", argument);
      press(board, "execute");
      return board.machine.run();
    };
    expect([board.machine.run(), topLine(board)]).toEqual(["halt", "0000"]);
    expect([executeWith(4), topLine(board)]).toEqual(["halt", "000A"]);
    expect([executeWith(256), board.machine.state.fault]).toEqual(["fault", "overflow"]);
    expect([executeWith(255), topLine(board)]).toEqual(["halt", "7F80"]);
  },
);

test("the LCD turns to the result when an interrupt is taken, whoever raised it", async () => {
  const board = await boardWith("hopper", "relprime.asm");
  board.input("argument", 30);
  board.machine.setRegister("irq", 1);
  expect(topLine(board)).toBe("001E");
  board.machine.run();
  expect(topLine(board)).toBe("0007");
});

test("looking changes nothing, and going back restores the dial and the LCD", async () => {
  const board = await boardWith("hopper", "relprime.asm");
  press(board, "left up");
  const [snapshot, saved, views] = [board.machine.snapshot(), board.save(), board.views()];
  expect([board.machine.snapshot(), board.save()]).toEqual([snapshot, saved]);
  press(board, "left execute");
  board.machine.run();
  expect(topLine(board)).toBe("0003");
  board.machine.restore(snapshot);
  board.restore(saved);
  expect(board.views()).toEqual(views);
});
