import { disassemble } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { assembleOrThrow, COMMON_SYNTAX, defineAssembler, tableAssembler } from "../src/index.ts";
import { toyCpu } from "./toy.ts";

const cpu = toyCpu([
  ["ld", "{d}, {i}"],
  ["ld", "{d}, ({i})"],
  ["ld", "{d}, #{i}"],
  ["ld", "{d}, [{s}]"],
  ["ld", "{d}, [{s} + {i}]"],
  ["ld", "{d}, [{s}, #{i}]!"],
  ["ld", "{d}, {i}({s})"],
  ["ld", "{d}, [{i}+{s}]"],
  ["", "{d}={c}"],
  ["", "{d}={c};JGT"],
  ["@", "{i}"],
  ["li", "{n}"],
  ["li", "{i}"],
  ["mov", "{d}={s}"],
]);
const assembler = tableAssembler(cpu, {
  macros: [
    { name: "clear", parameters: ["reg"], body: "ld reg, #0" },
    { name: "spin", body: "again: @again" },
    { name: "ld", parameters: ["value"], body: "ld a, value" },
  ],
});
const words = (source) => assembleOrThrow(assembler, source).words;
const messages = (source) => assembler.assemble(source).diagnostics.map(({ message }) => message);

test.each([
  ["ld a, (1+2)*2", 0, 6],
  ["ld a, (1+2)", 1, 3],
  ["LD b #'#' # a comment", 0x8002, 35],
  ["ld a,[ b ]", 0x4003, 0],
  ["ld a, [b+2*3]", 0x4004, 6],
  ["ld a, [b - 2 + 1]", 0x4004, 0xffff],
  ["x: ld a, [b, #x + 1]!", 0x4005, 1],
  ["ld a, (1 + 1)(b)", 0x4006, 2],
  ["ld a, [1+2+b]", 0x4007, 3],
  ["b=D", 0x8008, 0],
  ["a = D + 1", 0x2008, 0],
  ["x:a=M;JGT", 0x1009, 0],
  ["@end\nend:", 10, 2],
  ["li 7", 0x070b, 0],
  ["li 4*4", 12, 16],
  ["li x\n.org 20\nx:", 12, 20],
  ["mov a=b", 0x400d, 0],
])("%j finds its row", (source, first, second) => {
  expect(words(source)).toEqual([first, second]);
  expect(messages(source)).toEqual([]);
  expect(words(disassemble(cpu, { origin: 0, words: [first, second] }))).toEqual([first, second]);
});

test.each([
  ["mov a=c", 'expected rs (a b), not "c"'],
  ["ld a, [b", 'expected "]" at the end; write ld rd, [rs]'],
  ["a=M;JLT", 'expected "JGT", not "JLT"; write rd=sum;JGT'],
  ["mvo a=b", 'did you mean "mov"?'],
  ["li 9", "sign-extended, so 9 acts as -7"],
  ["clear c", '(clear stands for "ld c, #0" here)'],
])("%j has one message", (source, message) => {
  expect(messages(source)).toEqual([expect.stringContaining(message)]);
});

test("a dialect's macros are its pseudo-instructions, and a source may replace one", () => {
  expect(words("clear b\nspin\nspin\nld 5")).toEqual(words("ld b, #0\n@2\n@4\nld a, 5"));
  expect(words(".macro spin\n.word 7\n.endm\nspin")).toEqual([7]);
  expect(assembler.keywords).toContainEqual({
    name: "clear",
    usage: "clear reg",
    help: "ld reg, #0",
  });
});

test("a dialect that has a directive of its own keeps it", () => {
  const own = defineAssembler({
    cpu,
    syntax: COMMON_SYNTAX,
    keywords: [{ name: ".space", usage: ".space", help: "A blank" }],
    translate: (assembly) =>
      assembly.forEachStatement(({ mnemonic }) => assembly.emit(mnemonic, 1, () => [32])),
  });
  expect(assembleOrThrow(own, ".space\n.word 1").words).toEqual([32, 1]);
});
