import { assembleOrThrow } from "@scrapyard/asm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cr16Assembler, formatDat } from "./index.ts";

const wordsOf = (source) => assembleOrThrow(cr16Assembler, source).words;
const problemsIn = (source) =>
  cr16Assembler.assemble(source).diagnostics.map(({ line, message }) => `${line}: ${message}`);
const filler = (words) => "0\n".repeat(words);

describe("short and long forms", () => {
  test.each([
    ["JEQ", 127, 0xc07f],
    ["CALL", 2047, 0xd7ff],
  ])("%s is short up to %i words forward", (mnemonic, reach, word) => {
    const across = (words) => wordsOf(`${mnemonic} .a$r1\n${filler(words)}.a`);
    expect(across(reach)[0]).toBe(word);
    expect(across(reach + 1)).toHaveLength(3 + reach + 1);
  });

  test.each([
    ["JEQ", 126, 0xc082],
    ["CALL", 2046, 0xd802],
  ])("%s is short up to %i words back", (mnemonic, reach, word) => {
    const across = (words) => wordsOf(`.a\n${filler(words - 1)}${mnemonic} .a$r1`);
    expect(across(reach).at(-1)).toBe(word);
    expect(across(reach + 1)).toHaveLength(reach + 3);
  });

  test("a jump stays long though a later one shrinks enough to bring its label in reach", () => {
    const words = wordsOf(`JUC .a$r1\nJUC .a\n${filler(125)}.a`);
    expect(words.slice(0, 4)).toEqual([0xa181, 0xb100, 0xfe21, 0xce7d]);
  });

  /** The rule word for word, with a whole new layout for each jump. Block i is at label i. */
  function sizesByTheRule(blocks) {
    const sizes = blocks.map(() => 3);
    const addressOf = (label) =>
      blocks.slice(0, label).reduce((sum, { gap }, index) => sum + sizes[index] + gap, 0);
    blocks.forEach(({ target }, index) => {
      const distance = addressOf(target % blocks.length) - (addressOf(index) + 3);
      if (distance >= -128 && distance <= 127) sizes[index] = 1;
    });
    return sizes;
  }

  test("the one layout gives what the rule gives", () => {
    const block = fc.record({ target: fc.nat(), gap: fc.nat(8) });
    fc.assert(
      fc.property(fc.array(block, { minLength: 40, maxLength: 80 }), (blocks) => {
        const source = blocks
          .map(({ target, gap }, i) => `.b${i}\nJNE .b${target % blocks.length}$r2\n${filler(gap)}`)
          .join("");
        const jumps = assembleOrThrow(cr16Assembler, source).lines.filter(({ text }) =>
          text.startsWith("JNE"),
        );
        expect(jumps.map(({ words }) => words.length)).toEqual(sizesByTheRule(blocks));
      }),
    );
  });

  test("a program fits if it does once its jumps have shrunk", () => {
    expect(wordsOf(`.a\nJUC .a\n${filler(0xffff)}`)).toHaveLength(0x10000);
  });
});

test.each([
  ["1_0", 10],
  ["_0_x_F", 15],
  ["-010", 0xfff8],
  ["+0X10", 16],
  ["-0", 0],
  [`0B${"0".repeat(70)}11`, 3],
])("the data word %s", (text, word) => {
  expect(wordsOf(text)).toEqual([word]);
});

test("a define stands for any word, above or below it", () => {
  const source = "HERE\nGO HERE\n`DEFINE GO JUC # why not\n`define HERE .a";
  expect(wordsOf(source)).toEqual([0xceff]);
});

test.each([
  ["ADD r1, r2", /^1: .*no commas/],
  ["ADDI r1 09", /^1: .*octal/],
  ["MOV r15 r1", /^1: .*rsp/],
  ["add r1 r2", /^1: .*did you mean "ADD"/],
  ["BUC .a\n.a", /^1: BUC takes no label/],
  [".loop\nJUC .loop\nJUC .lopo", /^3: .*did you mean ".loop"/],
  [`JUC .a\n${filler(128)}.a`, /^1: .*-128 to 127.*\.a\$r0/],
  ["ADDI r1 N\n`define N", /^2: an operand is missing/],
  ["ADDI r1 N\n`define N 1 2", /^2: unexpected "2"/],
  ["JUC .a\n.a NOP", /^2: .*alone on its line/],
  ["NOP\n.spare", /^2: ".spare" is never used/],
])("%j has the one message %s", (source, message) => {
  expect(problemsIn(source)).toEqual([expect.stringMatching(message)]);
});

test.each([
  [{}, "00AB\nFFFE\n"],
  [{ base: "binary", padTo: 1 }, "0000000010101011\n1111111111111110\n"],
  [{ base: "decimal", padTo: 3, padValue: 7 }, "00171\n65534\n00007\n"],
])("a .dat file with %j", (options, text) => {
  expect(formatDat({ words: wordsOf("0xab\n-2") }, options)).toBe(text);
});

test.each([
  ["ADDI r1 N*2 + N\n`define N -3", "ADDI r1 -9"],
  ["`define N 3\n.equ M N+1\n.word N,M, 'N'\nM", "3\n4\n78\n4"],
  [".macro m a\nADDI R a\n.endm\n`define R r2\n`define N 3\nm N+1", "ADDI r2 4"],
  [".a\nMOV r1 .a + 258\nMOVIL r1 .b-.a\n.b", "MOVIL r1 2\nMOVIU r1 1\nMOVIL r1 3"],
  [".a\n0\n.a-1\n.word .a-1, .a-1+1, .a - 1", "0\n1\n2\n-1"],
  [".macro m\n.gcd:loop\nJUC .gcd:loop$r1\n.endm\nm\nm", "BUC -1\nBUC -1"],
  [".word\n.it's # it's\nJUC .word\nJUC .it's", "BUC -1\nBUC -2"],
])("%j is %j", (source, plain) => {
  expect(wordsOf(source)).toEqual(wordsOf(plain));
  expect(problemsIn(source)).toEqual([]);
});

test("a jump across an .org is judged by where the .org puts its label", () => {
  const across = (address) => wordsOf(`.a\nJUC .a\nJUC .b$r1\n.org ${address}\n.b\nNOP`);
  expect(across(129).slice(0, 3)).toEqual([0xceff, 0xce7f, 0]);
  expect(across(130).slice(1, 3)).toEqual([0xa182, 0xb100]);
  // The long forms would run past this one.
  expect(across(2)).toEqual([0xceff, 0xce00, 0x0070]);
});

test.each([
  ["CMPI r1 200", [/sign-extended, so 200 acts as -56/]],
  ["ANDI r1 -2", [/zero-extended, so -2 acts as 254/]],
  ["MOVIL r2 010", [/octal, so 010 is 8, not 10/]],
  ["MOVIL r1 200\nMOVIU r1 -1\nADDI r1 07\n00", []],
])("%j is warned of as %s", (source, warnings) => {
  expect(problemsIn(source)).toEqual(warnings.map((each) => expect.stringMatching(each)));
});
