import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { findEntry, scrapAssembler } from "./index.ts";

test.each([
  ["a label at the entry", ".main\nmovi 1 r1\nhalt", 1],
  [
    "an unused label before a used one",
    "movi 1 r1\n.unused\naddi 1 r1\n.top\njcond top r1 9 lt",
    2,
  ],
  ["only a pool", "li 1000 r1\nli 2000 r2\nhalt", 2],
  ["a table and a pool", ".main\nli 1000 r1\ncall f\nhalt\nf: ret", 4],
  ["neither", "movi 1 r1\nhalt", 0],
  ["code that reads its own first word", "addi 1 r1\nmovi 0 r2\nload r3 r2\nhalt", 0],
  ["a first instruction that could be an address", "add r1 r0\n.space 100", 0],
])("the entry of a program with %s is found", (_name, source, entry) => {
  const program = assembleOrThrow(scrapAssembler, source);
  expect([program.entry, findEntry(program.words)]).toEqual([entry, entry]);
});

test("so is that after a table in no order, as the team's assembler wrote it", () => {
  expect(findEntry([4, 3, 0x5101, 0x5101, 0xc100])).toBe(2);
});
