import { expect, test } from "vitest";
import { formatValue, parseValue, RADIXES } from "./numbers.ts";

test.each(RADIXES)("every word that is shown in %s reads back as itself", (radix) => {
  const words = Array.from({ length: 0x10000 }, (_, word) => word);
  expect(words.filter((word) => parseValue(formatValue(word, radix), radix) !== word)).toEqual([]);
});

test("a prefix overrides the radix", () => {
  const typed = ["0x1F", "#31", "0b1_1111", " 0X1f "];
  for (const radix of RADIXES) {
    expect(typed.map((text) => parseValue(text, radix))).toEqual([31, 31, 31, 31]);
  }
});

test("what is no number, or too large, is refused with the reason", () => {
  expect(() => parseValue("", "hex")).toThrow("not a hex number");
  expect(() => parseValue("1.5", "signed")).toThrow("not a decimal number");
  expect(() => parseValue("-32769", "signed")).toThrow("-32768 to 65535");
  expect(() => parseValue("16", "signed", 15)).toThrow("0 to 15");
});
