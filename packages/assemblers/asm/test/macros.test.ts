import { expect, test } from "vitest";
import { assembleOrThrow, tableAssembler } from "../src/index.ts";
import { toyCpu } from "./toy.ts";

const assembler = tableAssembler(
  toyCpu([
    ["ld", "{d}, {i}({s})"],
    ["j", "{i}"],
  ]),
);
const assemble = (source) => assembleOrThrow(assembler, source);
const messages = (source, options) =>
  assembler.assemble(source, options).diagnostics.map(({ message }) => message);
const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

test.each([
  ["an operand with brackets", ".macro m x\nld a, x\n.endm\nm 1 + 1(b)", "ld a, 2(b)"],
  ["a string", '.macro m x\n.ascii x, "x"\n.endm\nm "a, b"', '.ascii "a, bx"'],
  ["a register with a parameter's name", ".macro m a\nld a, \\a(b)\n.endm\nm 3", "ld a, 3(b)"],
  ["a mnemonic with a parameter's name", ".macro m j\nj j\n.endm\nm 3", "j 3"],
  ["a mnemonic as a parameter", ".macro m op\nop 3\n.endm\nm j", "j 3"],
  ["a label as a parameter", ".macro m x\nx: .word 1\n.endm\nm y\nj y", ".word 1\nj 0"],
  [
    "joined names",
    ".macro m x\n\\x\\()_end: l\\@: j l\\@\n.endm\nm y\nm z\nj z_end",
    "j 0\nj 2\nj 2",
  ],
  ["local constants", ".macro m x\n.equ K x\n.word K\n.endm\nm 1\nm 2", ".word 1 2"],
  ["a label before its end", ".macro m\nj out\nout: .endmacro\nm\nm", "j 2\nj 4"],
  [
    "a local label passed on",
    ".macro go x\nj x\n.endm\n.macro m\nl: go l\n.endm\nm\nm",
    "j 0\nj 2",
  ],
  ["the instruction of its own name", ".macro j x\nj x+1\n.endm\nj 1", "j 2"],
])("a macro with %s", (_what, source, plain) => {
  expect(assemble(source).words).toEqual(assemble(plain).words);
});

test("a use whose macro leaves a gap has an entry in the source map for each stretch", () => {
  const { lines } = assemble(".macro m\n.word 1\n.word 2\n.org 8\n.word 3\n.endm\nm");
  expect(lines.filter(({ line }) => line === 7)).toMatchObject([
    { address: 0, words: [1, 2] },
    { address: 8, words: [3] },
  ]);
});

const nested = (depth) =>
  `${repeat(depth, (n) => `.macro m${n}\n${n === 0 ? ".word 1" : `m${n - 1}`}\n.endm`)}\nm${depth - 1}`;
const chain = (depth) => ({
  include: (file) => ({ file, text: Number(file) < depth ? `.include "${Number(file) + 1}"` : "" }),
});
const brackets = (depth) => `.word ${"(".repeat(depth)}1${")".repeat(depth)}`;

test.each([
  ["macros", (depth) => messages(nested(depth))],
  ["includes", (depth) => messages('.include "1"', chain(depth))],
  ["brackets", (depth) => messages(brackets(depth))],
  ["signs", (depth) => messages(`.word ${"~".repeat(depth)}1`)],
])("%s nest 64 deep, and no deeper", (_what, messagesAt) => {
  expect(messagesAt(64)).toEqual([]);
  for (const depth of [65, 3000])
    expect(messagesAt(depth)).toEqual([expect.stringMatching(/too deeply: the limit is 64/)]);
});

const doubling = (body, use) =>
  `.macro m0 x\n.endm\n${repeat(40, (n) => `.macro m${n + 1} x\n${body(n)}\n.endm`)}\nm40 ${use}`;

test.each([
  ["a line", `.word ${"1,".repeat(600_000)}`, "the line is too long"],
  ["an argument that doubles", doubling((n) => `m${n} \\x\\x`, "1"), "makes a line too long"],
  [
    "uses that double",
    doubling((n) => `m${n} x\nm${n} x`, "1".repeat(5000)),
    "make the source too long",
  ],
])("%s beyond the limit is one error", (_what, source, message) => {
  expect(messages(source)).toEqual([expect.stringContaining(message)]);
});

test("a long sum of labels needs no deep stack", () => {
  expect(assemble(`x: .word 1${"+x".repeat(20_000)}`).words).toEqual([1]);
});
