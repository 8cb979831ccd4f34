import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { createScrapAssembler, formatBinaryText, scrapAssembler } from "./index.ts";

const words = (source, options) => assembleOrThrow(scrapAssembler, source, options).words;

test("a negative zero-extended immediate gets a warning", () => {
  const { program, diagnostics } = scrapAssembler.assemble("movi -1 r1\naddi -1 r1");
  expect(program.words).toEqual([0xd1ff, 0x51ff]);
  expect(diagnostics).toMatchObject([
    { severity: "warning", line: 1, message: expect.stringContaining("255") },
  ]);
});

test.each([
  ["bcond eq far\n.space 126\nfar:", "bcond eq far\n.space 127\nfar:"],
  ["far: .space 127\nbr far", "far: .space 128\nbr far"],
])("a branch at its limit assembles, and one past it states the range", (atLimit, beyond) => {
  expect(scrapAssembler.assemble(atLimit).diagnostics).toEqual([]);
  expect(scrapAssembler.assemble(beyond).diagnostics[0].message).toContain("-128 to 127");
});

const labels = (count) => Array.from({ length: count }, (_, n) => `.L${n}\n`).join("");

test.each([
  ["a call's anchor", `${labels(256)}call L0`, 257],
  ["a call's target", `${labels(256)}f: call f`, 257],
  ["a label that is used above", `jmp L256\n${labels(257)}`, 258],
  ["a constant above the labels", `li 256 r1\n${labels(256)}`, 1],
])("no room in page zero for %s is one error, on its line", (_what, source, line) => {
  expect(scrapAssembler.assemble(source).diagnostics).toMatchObject([
    { line, message: expect.stringContaining("256 words") },
  ]);
});

test("the scratch registers are an option", () => {
  const source = ".top\njcond top r1 r2 eq";
  expect(assembleOrThrow(createScrapAssembler({ rx: 3, ry: 4 }), source).words).toEqual(
    words(`.scratch r3 r4\n${source}`),
  );
  expect(() => createScrapAssembler({ rx: 16, ry: 0 })).toThrow("0 to 15");
});

const files = {
  "map.asm": ".equ TEN 10\n.start",
  "bad.asm": "wait\nfly",
  "loop.asm": '.include "loop.asm"',
};
const include = (file) => {
  if (!(file in files)) throw new Error("no such file");
  return { file, text: files[file] };
};

test("an included file is assembled in place", () => {
  expect(words('.include "map.asm" // the map\nmovi TEN r1', { include })).toEqual(
    words(`${files["map.asm"]}\nmovi TEN r1`),
  );
});

test.each([
  ["bad.asm", { file: "bad.asm", line: 2 }],
  ["loop.asm", { file: "loop.asm", message: '"loop.asm" is already included' }],
  ["lost.asm", { file: "main.asm", message: 'cannot include "lost.asm": no such file' }],
])("including %s is an error in the right file", (name, diagnostic) => {
  expect(
    scrapAssembler.assemble(`.include "${name}"`, { file: "main.asm", include }).diagnostics,
  ).toMatchObject([diagnostic]);
});

test("binary text has the table first, then the source's comments in place", () => {
  const program = assembleOrThrow(
    scrapAssembler,
    "// sum\n\n.top\nadd r1 r2 // once\n.org 3\n.word 7",
  );
  expect(formatBinaryText(program).split("\n")).toEqual([
    "// Scratch registers R13 and R14; entry at 0x0001",
    "0000_0000_0000_0001\t// jump table: top",
    "// sum",
    "",
    "//.top",
    "0000_0010_0101_0001\t// ADD R1 R2; once",
    "//.org 3",
    "0000_0000_0000_0000\t// gap",
    "0000_0000_0000_0111\t// .WORD 7",
    "",
  ]);
});

test.each([
  ["jcond yes r13 r1 eq\n.yes", "the jump overwrites r13 first"],
  [".scratch r3 r4\njcond yes r13 r4 eq\n.yes", "the jump overwrites r4 first"],
  ["lsh -1 r4", "the hardware shifts by a register; use shl or shr"],
  ["jcond uc r1", "use jmp or br"],
])("%j has the one message %j", (source, message) => {
  expect(scrapAssembler.assemble(source).diagnostics).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});

test.each([
  [".macro m\n.top\njmp top\n.endm\nm\nm", ".a\njmp a\n.b\njmp b"],
  [".ascii\n.macro\n.endm\njmp endm", ".a\n.b\n.c\njmp c"],
  [
    "x: li 1 + x r1\nli (x+3) - 2 r1\nli 1<<8 r1\nli 256 r1",
    "x: li x+1 r1\nli x+1 r1\nli 256 r1\nli 256 r1",
  ],
  ["x: li (y-x)*150 r1\ny:", "li 300 r1"],
  [".macro m\ncall f\n.endm\nm\n.org 50\nm\nf:", "call f\n.org 50\ncall f\nf:"],
])("page zero is the same for %j as for %j", (source, plain) => {
  expect(words(source)).toEqual(words(plain));
});

test.each(["nop", "addi 1 r1", "li 1000 r1"])(
  "a dotted label before %j is told to stand alone",
  (code) => {
    const [{ message }] = scrapAssembler.assemble(`.again ${code}`).diagnostics;
    expect(message).toBe("the label .again must stand alone on its line");
  },
);

test("a directive may still take a label that is named like a pseudo-instruction", () => {
  expect(words("wait\nhalt: .word halt").at(-1)).toBe(1);
});
