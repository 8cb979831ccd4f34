import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { miniriscAssembler } from "./index.ts";

test.each([
  ["JAL X0 +0x0(X1)", 0x0004],
  ["here:jal x0, HERE", 0x0003],
  ["jal ra, 0", 0x0014],
  ["addi fp -8", 0x8881],
  ["beq t0, t1, a\n.org 14\na:", 0x6573],
  ["a:\n.org 16\nbgt t0, t1, a", 0x658b],
  ["jal ra, a\n.org 510\na:", 0xff14],
  ["a:\n.org 512\njal ra, a", 0x001c],
])("%j is the word %i", (source, word) => {
  expect(assembleOrThrow(miniriscAssembler, source).words).toEqual([word]);
});

test.each([
  ["beq t0, t1, a\n.org 16\na:", /-8 to 7/],
  ["a:\n.org 514\njal ra, a", /-256 to 255/],
  ["jal ra, 0(ra)", /only jump through a register/],
  ["jal zero, O(ra)", /not the letter O/],
  ["jal zero, 0 (ra)", /without spaces/],
  ["lw t0, 0( sp)", /nothing may stand before/],
  ["addi t0, zero, (1+2", /this "\(" has no "\)"/],
  ["lw t0, 0(sp", /this "\(" has no "\)"/],
  ["addi t0, t1", /operand is missing/],
  ["a: b: add t0, t0, t0", /one label/],
])("%j has the one error %s", (source, message) => {
  expect(miniriscAssembler.assemble(source).diagnostics).toMatchObject([
    { severity: "error", message: expect.stringMatching(message) },
  ]);
});
