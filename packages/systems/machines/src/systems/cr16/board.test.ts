import { assembleOrThrow } from "@scrapyard/asm";
import { describe, expect, test } from "vitest";
import { system } from "./index.ts";

const I2C_EXAMPLE = system.examples.find(({ file }) => file === "i2c.asm").source;
const levels = (board) =>
  board
    .views()
    .slice(0, 2)
    .map(({ value }) => value);

describe.each(["fast", "cycle"])("on the %s engine", (engine) => {
  function boardWith(source, registers = {}) {
    const board = system.createBoard({ engine });
    board.machine.load(assembleOrThrow(system.assembler, source));
    for (const [name, value] of Object.entries(registers)) board.machine.setRegister(name, value);
    return board;
  }

  test("code, data and the stack repeat every 4,096 words", () => {
    const { machine } = boardWith("STORE r1 r2\nLOAD r3 r4\nPUSH r2", {
      pc: 0x3000,
      r1: 0x1100,
      r2: 7,
      r4: 0xf100,
      rsp: 0xffff,
    });
    machine.run({ instructions: 3 });
    expect(machine.registers()).toMatchObject({ r3: 7, pc: 0x3003 });
    expect(machine.readMemory(0x0fff)).toBe(7);
  });

  test("a program that would wrap round onto itself is refused", () => {
    expect(boardWith("1\n".repeat(4096)).machine.readMemory(4095)).toBe(1);
    expect(() => boardWith("1\n".repeat(4097))).toThrow(/4097 words.*room for 4096/);
  });

  test.each([
    [2, 0x9abc],
    [3, 0x5678],
    [4, 0x12],
    [0xfffa, 0x9abc],
    [5, 0],
    [7, 0],
  ])("external word %i ignores a store and reads %i", (address, word) => {
    const { machine } = boardWith("STOREX r1 r1\nLOADX r2 r1", { r1: address, r2: 1 });
    // The read comes six clocks later, in the first clock of that microsecond.
    machine.wait(0x12_5678_9abc * 50 - 6);
    machine.run({ instructions: 2 });
    expect(machine.getRegister("r2")).toBe(word);
  });

  test("a line is high only while nobody pulls it, and restoring brings the pulls back", () => {
    const board = boardWith("STOREX r1 r2\nSTOREX r1 r1", { r1: 9, r2: 0xfffe });
    expect(levels(board)).toEqual([1, 1]);
    board.machine.stepInstruction();
    const saved = board.save();
    board.input("scl", 1);
    expect(levels(board)).toEqual([0, 0]);
    board.machine.stepInstruction();
    expect(levels(board)).toEqual([0, 1]);
    board.restore(saved);
    expect(levels(board)).toEqual([1, 0]);
    expect(board.controls().map(({ value }) => value)).toEqual([0, 0]);
  });

  test("the I2C example sends its address, top bit first", () => {
    const board = boardWith(I2C_EXAMPLE);
    let sampled = "";
    while (!board.machine.stopped) {
      const [clockBefore] = levels(board);
      board.machine.stepInstruction();
      const [clock, data] = levels(board);
      if (clock > clockBefore) sampled += data;
    }
    // The address, the write bit, no acknowledgement, and the low that comes before a stop.
    expect(sampled).toBe(["0111000", "0", "1", "0"].join(""));
  });

  test("it waits for a stretched clock, and sees an acknowledgement", () => {
    const board = boardWith(I2C_EXAMPLE);
    board.input("scl", 1);
    board.input("sda", 1);
    expect(board.machine.run({ instructions: 1000 })).toBe("limit");
    board.input("scl", 0);
    expect(board.machine.run({ instructions: 1000 })).toBe("halt");
    expect(board.machine.getRegister("r10")).toBe(1);
  });
});
