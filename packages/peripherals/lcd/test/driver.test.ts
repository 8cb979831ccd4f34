import { expect, test } from "vitest";
import { Lcd, LcdDriver } from "../src/index.ts";
import { cellOf, initialised } from "./bench.ts";

test("the driver sends the board guide's initialisation, with its waits", () => {
  const pulses = [];
  let nibble = 0;
  new LcdDriver({
    setPins(time, { data = nibble << 4, e }) {
      nibble = data >> 4;
      if (e) pulses.push({ time, nibble });
    },
  });
  expect(pulses.map((pulse) => pulse.nibble.toString(16)).join("")).toBe("333228060c01");
  [15_000, 4100, 100, 40, 40].forEach((wait, index) => {
    expect(pulses[index].time - (pulses[index - 1]?.time ?? 0)).toBeGreaterThanOrEqual(wait);
  });
});

test("it never finds the LCD busy, and each text replaces the last", () => {
  const lcd = new Lcd();
  const driver = new LcdDriver(lcd);
  driver.show(["A line that is too long", "second"], { row: 1, column: 2 });
  expect(lcd.lines()).toEqual(["A line that is t", "second".padEnd(16)]);
  expect(cellOf(lcd.pixels(), 1, 2).at(-1)).toBe("#####");
  driver.instruct(0x02);
  driver.show(["¥5 → 🎹~"]);
  expect(lcd.lines()).toEqual(["¥5 → ??".padEnd(16), " ".repeat(16)]);
  expect(lcd.lostPulses).toBe(0);
});

test("codes 0x20 to 0x7F are ASCII but for three, and each has a glyph of its own", () => {
  const bench = initialised(8);
  const glyphs = new Set();
  const notAscii = [];
  for (let code = 0x20; code <= 0x7f; code++) {
    bench.instruct(0x80);
    bench.write([code]);
    glyphs.add(cellOf(bench.lcd.pixels(), 0, 0).join());
    const [character] = bench.lcd.lines()[0];
    if (character !== String.fromCharCode(code)) notAscii.push(`${code.toString(16)} ${character}`);
  }
  expect(glyphs.size).toBe(96);
  expect(notAscii).toEqual(["5c ¥", "7e →", "7f ←"]);
});

const pulses = (...list) => list.flatMap((pins) => [{ ...pins, e: true }, { e: false }]);

test.each([
  ["a clear, much later", pulses({ rs: false, data: 0x00 }, { data: 0x10 }), "c"],
  ["half a byte", pulses({ rs: true, data: 0x40 }), "abc"],
  ["a status read with E still high", [{ rs: false, rw: true, e: true }], "abc"],
  [
    "a write with E still high",
    [...pulses({ rs: true, data: 0x50 }), { data: 0x80, e: true }],
    "abXc",
  ],
  ["a change to the 8-bit bus", pulses({ rs: false, data: 0x30 }, { data: 0x80 }), "abc"],
])("it goes on after others have left %s", (_, changes, expected) => {
  const lcd = new Lcd();
  const driver = new LcdDriver(lcd);
  driver.write(0x61);
  driver.write(0x62);
  changes.forEach((pins, index) => {
    lcd.setPins(1e6 + index, pins);
  });
  driver.write(0x63);
  expect(lcd.lines()[0].trimEnd()).toBe(expected);
  driver.show(["one", "two"]);
  expect(lcd.lines().map((line) => line.trimEnd())).toEqual(["one", "two"]);
  expect([lcd.lostPulses, driver.microseconds > 1e6]).toEqual([0, true]);
});
