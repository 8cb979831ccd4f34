import { describe, expect, test } from "vitest";
import { hexSegments, Knobs, LedDriver } from "./index.ts";

describe("the LED driver", () => {
  const shift = (driver, bits, le = 0) => {
    for (const bit of bits) for (const clk of [0, 1]) driver.drive({ sdi: Number(bit), clk, le });
  };

  test("holds its outputs until LE is high, and loses what leaves the last place", () => {
    const driver = new LedDriver(4);
    shift(driver, "10011");
    expect(driver.outputs.join("")).toBe("0000");
    expect(driver.drive({ sdi: 0, clk: 1, le: 1 })).toBe(true);
    expect(driver.outputs.join("")).toBe("1100");
    expect(driver.drive({ sdi: 1, clk: 0, le: 1 })).toBe(false);
  });

  test("follows the register while LE stays high", () => {
    const driver = new LedDriver(4);
    shift(driver, "10", 1);
    expect(driver.outputs.join("")).toBe("0100");
  });

  test("takes a masked port as a level", () => {
    const driver = new LedDriver(2);
    shift(driver, [0x100, 4], 8);
    expect(driver.outputs.join("")).toBe("11");
  });

  test("starts with CLK high, so that a first 1 is no edge", () => {
    expect(new LedDriver(4).drive({ sdi: 1, clk: 1, le: 1 })).toBe(false);
  });
});

describe("knobs", () => {
  const levelsAt = (knobs, cycles) =>
    cycles.map((cycle) => {
      knobs.runUntil(cycle);
      return knobs.encoders.map(({ a, b }) => `${a}${b}`).join(" ");
    });

  test.each([
    [1, ["01", "01", "00", "10", "11", "11"]],
    [-1, ["10", "10", "00", "01", "11", "11"]],
  ])("a step of %i holds each phase, counted from when it is given", (steps, levels) => {
    const knobs = new Knobs({ count: 1, phaseCycles: 10 });
    knobs.turn(0, steps, 1000);
    expect(levelsAt(knobs, [1000, 1009, 1010, 1020, 1030, 9999])).toEqual(levels);
  });

  test("opposite turns do not cancel, and the rest between steps is held too", () => {
    const knobs = new Knobs({ count: 1, phaseCycles: 10 });
    knobs.turn(0, 1, 0);
    knobs.turn(0, -1, 31);
    expect(knobs.waiting(0)).toBe(1);
    expect(levelsAt(knobs, [39, 40, 70])).toEqual(["11", "10", "11"]);
  });

  test("knobs take turns, and go on alike from a saved state", () => {
    const knobs = new Knobs({ count: 2, phaseCycles: 10 });
    knobs.turn(0, 2, 0);
    knobs.turn(1, 1, 0);
    const saved = knobs.save();
    for (let pass = 0; pass < 2; pass++) {
      knobs.restore(saved);
      expect(levelsAt(knobs, [10, 50, 90, 130])).toEqual(["00 11", "11 00", "00 11", "11 11"]);
    }
  });

  test("a pause holds the present phase, and the step then goes on", () => {
    const knobs = new Knobs({ count: 1, phaseCycles: 10 });
    knobs.turn(0, 1, 0);
    knobs.pause(100, 15);
    expect(levelsAt(knobs, [114, 115, 125])).toEqual(["00", "10", "11"]);
  });

  test("a knob that is not there, a part of a step, or no time, is refused", () => {
    const knobs = new Knobs({ count: 1, phaseCycles: 10 });
    expect(() => knobs.turn(1, 1, 0)).toThrow("no knob 1");
    expect(() => knobs.turn(0, 0.5, 0)).toThrow("whole number of steps");
    expect(() => knobs.turn(0, 1)).toThrow("number of cycles, not undefined");
  });
});

test("hex digits have their usual segments", () => {
  expect([...hexSegments(0x01234567, 8), ...hexSegments(0x89abcdef, 8)]).toEqual([
    0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71,
  ]);
});
