import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { limeAssembler } from "./index.ts";

const wordsOf = (source) => assembleOrThrow(limeAssembler, source).words;

test.each([
  ["beq t0, t1, a\n.org 14\na:", "beq t0, t1, 7"],
  ["lui %rel(a)\nbeq t0, t1, a\n.org 18\na:", "lui 1\nbeq t0, t1, 0"],
  ["a: lui -1\nb: c:\n.org 2\nbne t0, t1, a", "lui 8191\nbne t0, t1, 7"],
  ["lui 5\n.org 4\nbeq t0, t1, a\na:", "lui 5\n.word 0\nbeq t0, t1, 1"],
  [".equ N 5040\nlui %hi((N + 8) * 2) + 1\nlw a0, %lo(N | 3)(sp)", "lui 1263\nlw a0, 3(sp)"],
  ["a: .word %lo(b + 4), %lo(b - a)\nb:", ".word 4, 4"],
  ["a: beq t0, t1, a + 4", "beq t0, t1, 2"],
  ["beq t0, t1, %lo(13)", "beq t0, t1, 5"],
  ["LW X6 , %LO ( a ) ( x1 )\n.org 10\na:", "lw a0, 5(sp)"],
  ["a: .word %hi(-1), %lo(b), %rel(a), b\nb:", ".word 8191, 4, 8191, 8"],
])("%j is %j", (source, plain) => {
  expect(wordsOf(source)).toEqual(wordsOf(plain));
});

test.each([
  ["beq t0, t1, a\n.org 16\na:", "1:13", /8 words away.*0 to 7.*lui %rel\(a\)/],
  ["a: .word 0xfffb\nbeq t0, t1, a", "2:13", /0 to 7/],
  ["lui 1\nbeq t0, t1, a\na:", "2:13", /needs ui = 0, but .* sets 1/],
  ["addi t0, t0, %hi(64)", "1:14", /0 to 7/],
  ["lui %hi( 65536 )", "1:10", /-32768 to 65535/],
  ["a: beq t0, t1, a+1", "1:16", /odd/],
  ["a: jal ra, a+1", "1:12", /odd/],
  ["lui %rel(4)", "1:10", /expected a label/],
  ["lui %high(4)", "1:5", /%hi\(value\)/],
  ["add t0 t1 t2", "1:8", /expected ","/],
])("%j is wrong at %s", (source, place, message) => {
  const { diagnostics } = limeAssembler.assemble(source);
  expect(diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(diagnostics[0].message).toMatch(message);
});
