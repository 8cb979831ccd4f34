import fc from "fast-check";
import { expect, test } from "vitest";
import { Alu } from "./index.ts";

const word = fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 1, 0x7fff, 0x8000, 0xffff));
const signed = (value) => (value < 0x8000 ? value : value - 0x10000);
const fitsSigned = (value) => value >= -32768 && value <= 32767;

test.each([
  ["add", 1],
  ["subtract", -1],
])("%s agrees with exact arithmetic", (operation, sign) => {
  const alu = new Alu();
  fc.assert(
    fc.property(word, word, fc.nat(1), (a, b, carryIn) => {
      const exact = a + sign * (b + carryIn);
      expect(alu[operation](a, b, carryIn)).toBe((exact + 0x20000) % 0x10000);
      expect(alu.carry).toBe(exact < 0 || exact > 0xffff);
      expect(alu.overflow).toBe(!fitsSigned(signed(a) + sign * (signed(b) + carryIn)));
      expect([alu.equal, alu.above, alu.below]).toEqual([a === b, a > b, a < b]);
      expect([alu.greater, alu.less]).toEqual([signed(a) > signed(b), signed(a) < signed(b)]);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["and", 0xff00, 0x0ff0, 0x0f00],
  ["or", 0xff00, 0x0ff0, 0xfff0],
  ["xor", 0xff00, 0xff00, 0],
  ["not", 0x00ff, 0, 0xff00],
  ["pass", 7, 0, 7],
  ["multiply", 0xffff, 0xffff, 1],
  ["shiftLeft", 0x4001, 1, 0x8002],
  ["shiftLeft", 1, 32, 0],
  ["shiftRight", 0x8000, 15, 1],
  ["shiftRight", 0x8000, 32, 0],
  ["shiftRightSigned", 0x8000, 1, 0xc000],
  ["shiftRightSigned", 0x8000, 32, 0xffff],
])("%s(%i, %i) is %i and clears carry and overflow", (operation, a, b, result) => {
  const alu = new Alu();
  alu.add(0x8000, 0x8000);
  expect(alu[operation](a, b)).toBe(result);
  expect([alu.carry, alu.overflow]).toEqual([false, false]);
  expect([alu.zero, alu.negative]).toEqual([result === 0, result >= 0x8000]);
});
