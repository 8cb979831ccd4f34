import { describe, expect, test } from "vitest";
import { Bench, cellOf, initialised } from "./bench.ts";

test("it powers on busy for 10 ms, dark, with an 8-bit bus and one line of 80", () => {
  const bench = new Bench();
  bench.now = 9999;
  expect(bench.status()).toBe(0x80);
  bench.now = 10_000;
  expect(bench.status()).toBe(0);
  bench.instruct(0x80 | 0x4f);
  bench.write("xA");
  expect(bench.lines()).toEqual(["", ""]);
  bench.instruct(0x0c, 0x1c);
  expect(bench.lines()).toEqual(["xA", ""]);
});

test("a write takes the levels that stood while E was high, and leaves the bus alone", () => {
  const { lcd, now } = initialised(8);
  lcd.setPins(now, { rs: true, e: true });
  lcd.setPins(now, { data: 0x41 });
  expect(lcd.output).toBeUndefined();
  lcd.setPins(now, { rs: false, e: false, data: 0x01 });
  expect(lcd.lines()[0][0]).toBe("A");
});

test("a snapshot holds everything, half a byte included, and stays usable", () => {
  const bench = initialised(4);
  bench.pulse({ rs: true, data: 0x40 });
  const snapshot = bench.lcd.save();
  for (const [nibble, letter] of ["A", "B", "C"].entries()) {
    bench.lcd.restore(snapshot);
    bench.pulse({ rs: true, data: (nibble + 1) << 4 });
    expect(bench.lines()).toEqual([letter, ""]);
  }
});

describe.each([4, 8])("on a bus of %i bits", (bits) => {
  test.each([
    ["clear", { data: 0x01 }, 1520],
    ["home", { data: 0x03 }, 1520],
    ["entry mode", { data: 0x06 }, 37],
    ["a data write", { rs: true, data: 0x01 }, 37],
    ["a data read", { rs: true, rw: true, data: 0x01 }, 37],
  ])("after %s only the status answers for a while", (_name, pins, busy) => {
    const bench = initialised(bits);
    bench.transfer(pins);
    bench.now += busy - 1;
    bench.transfer({ data: 0x80 | 0x45 });
    expect(bench.lcd.lostPulses).toBe(8 / bits);
    const address = pins.rs ? 1 : 0;
    expect(bench.status()).toBe(0x80 | address);
    bench.now++;
    expect(bench.status()).toBe(address);
  });

  test("the 17th character is hidden, and the 41st starts the second line", () => {
    const bench = initialised(bits);
    bench.write(`${"0123456789abcdefg".padEnd(40)}two`);
    expect(bench.lines()).toEqual(["0123456789abcdef", "two"]);
  });

  test.each([
    [0x27, 0x14, 0x40],
    [0x67, 0x14, 0x00],
    [0x40, 0x10, 0x27],
    [0x00, 0x10, 0x67],
  ])("from address %i, cursor move %i leads to %i", (from, move, to) => {
    const bench = initialised(bits);
    bench.instruct(0x80 | from, move);
    expect(bench.status()).toBe(to);
  });

  test("both lines shift together, each a ring of 40, and home undoes it", () => {
    const bench = initialised(bits);
    bench.write(`${"ab".padEnd(39)}z${"cd".padEnd(39)}y`);
    bench.instruct(0x85, 0x18);
    expect([bench.lines(), bench.status()]).toEqual([["b", "d"], 5]);
    bench.instruct(0x1c, 0x1c);
    expect(bench.lines()).toEqual(["zab", "ycd"]);
    bench.instruct(0x02);
    expect([bench.lines(), bench.status()]).toEqual([["ab", "cd"], 0]);
  });

  test("with S, writes to DDRAM shift the display, but not reads or writes to CGRAM", () => {
    const bench = initialised(bits);
    bench.instruct(0x07, 0x84);
    bench.write("ab");
    bench.instruct(0x84);
    expect([bench.read(), bench.read()]).toEqual([0x61, 0x62]);
    bench.instruct(0x40);
    bench.write([1]);
    expect(bench.lines()[0]).toBe("  ab");
  });

  test("clear blanks the display and counts upwards again, but keeps S", () => {
    const bench = initialised(bits);
    bench.instruct(0x05, 0x82);
    bench.write("ab");
    expect(bench.lines()[0]).toBe("   ba");
    bench.instruct(0x01);
    bench.write("cd");
    expect([bench.lines()[0], bench.status()]).toEqual(["", 2]);
    bench.instruct(0x02);
    expect(bench.lines()[0]).toBe("cd");
  });

  test("a glyph in CGRAM shows under two codes, and the cursor joins its last row", () => {
    const bench = initialised(bits);
    bench.instruct(0x40 | (7 * 8));
    bench.write([0x10, 0x08, 0x04, 0x02, 0x01, 0xe0, 0x00, 0x11]);
    expect(bench.status()).toBe(0);
    bench.instruct(0xc0);
    bench.write([7, 15]);
    bench.instruct(0x10, 0x0e);
    const rows = ["#....", ".#...", "..#..", "...#.", "....#", ".....", "....."];
    expect(cellOf(bench.lcd.pixels(), 1, 0)).toEqual([...rows, "#...#"]);
    expect(cellOf(bench.lcd.pixels(), 1, 1)).toEqual([...rows, "#####"]);
  });

  test("the cursor blinks by the half second, and switching off hides all but loses nothing", () => {
    const bench = initialised(bits);
    bench.write("A");
    bench.instruct(0x0d);
    const cursorAt = (time) => new Set(cellOf(bench.lcd.pixels(time), 0, 1));
    expect([1.2e6, 1.7e6].map(cursorAt)).toEqual([new Set(["....."]), new Set(["#####"])]);
    bench.instruct(0x0b);
    expect(new Set(bench.lcd.pixels(1.7e6).data)).toEqual(new Set([0, 1]));
    bench.instruct(0x0c);
    expect(bench.lines()[0]).toBe("A");
  });
});
