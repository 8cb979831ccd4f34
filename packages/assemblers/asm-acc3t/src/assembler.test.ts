import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { acc3tAssembler, formatCoe } from "./index.ts";

const assemble = (source) => assembleOrThrow(acc3tAssembler, source);

test("variables take words in order of first use, and are among the symbols", () => {
  const { words, symbols } = assemble("sw 0x600\nlw b\nx: add B\nsw b");
  expect(words).toEqual([0x5600, 0x4600, 0x0601, 0x5600]);
  expect(Object.fromEntries(symbols)).toEqual({ x: 0x802, b: 0x600, B: 0x601 });
});

test("sp is the stack pointer in brackets, and a name elsewhere", () => {
  expect(assemble("lw 1(SP)\nlw 2 ( $sp )\nlw sp").words).toEqual([0x4801, 0x4802, 0x4600]);
});

test.each([
  ["lw a\nli 0\na:", 1, "is a label"],
  ["j a\nsw a", 1, "is a variable"],
  ["sw a\n.word 1, a", 2, "is a variable"],
  ["lw a($sp)", 1, "expected a number"],
  ["li 1,", 1, 'unexpected ","'],
  [".word 1 2", 1, "comma"],
])("%j is an error on line %i", (source, line, message) => {
  expect(acc3tAssembler.assemble(source).diagnostics).toMatchObject([
    { line, message: expect.stringContaining(message) },
  ]);
});

test("the .coe image has all the physical words, with the code at 0x80", () => {
  const [radix, vector, ...words] = formatCoe(assemble("ret")).trimEnd().split("\n");
  expect([radix, vector]).toEqual([
    "memory_initialization_radix=2;",
    "memory_initialization_vector=",
  ]);
  expect(words).toHaveLength(1024);
  expect([words[0x80], words[0x3ff]]).toEqual(["1101000000000000,", "0000000000000000;"]);
});

test("a constant is an address, and takes no variable's word", () => {
  expect(assemble(".equ PORT 0x500\nsw PORT\nsw PORT + 1\nsw x").words).toEqual([
    0x5500, 0x5501, 0x5600,
  ]);
});

test.each([
  ["sw count\nlw cuont\nadd cuont", ['"cuont" is read and never stored; did you mean "count"?']],
  ["lw x\nsw x", []],
  ["sw 0x600\nlw x", []],
  ["sw K\n.equ K 1", ['"K" is a constant, so its .equ must come first']],
])("%j has the messages %j", (source, messages) => {
  expect(acc3tAssembler.assemble(source).diagnostics.map(({ message }) => message)).toEqual(
    messages,
  );
});
