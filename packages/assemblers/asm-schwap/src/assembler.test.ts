import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { formatLoaderImage, schwapAssembler, withKernel } from "./index.ts";

const assemble = (source, options) => assembleOrThrow(schwapAssembler, source, options);

test.each([
  ["ADD $T0,(0X10)", "add $t0 16"],
  ["or $a $F\nbnq $1 $2 3", "orr $t2 $h3\nbne $a0 $a1 3"],
  ["r $t0 3 $sp\nw 3 $sp $t0", "r $t0 3($sp)\nw 3($sp) $t0"],
  ["0b11: -: a.b: j 0B11\njr $3 -\nj $pc A.B", "jr $pc -1\njr $pc -2\njr $pc -3"],
  ["a: a-1: -: .word a-1, a - a, (1)(2), a-1+1", ".word 4096 0 1 2 4097"],
  ["a: -: .word a - (a) (1 -2)", ".word 4096 4096 4096 1 -2"],
  [
    ".equ N 3\nr $t0 (N-1)($sp)\nbeq $0 $0 N-1\ncpy $t0 (5)-2",
    "r $t0 2($sp)\nbeq $0 $0 2\ncpy $t0 3",
  ],
  ["x: beq $0 $0 x\nj y\n.org 4100\ny: j x", "bne $0 $0 1\njr $pc -2\njr $pc 1\nnop\njr $pc -5"],
  [".macro m\nmy-loop: j my-loop\n.endm\nm\nm", "jr $pc -1\njr $pc -1"],
  ["-: add $t0 $h0@1 -", "rsh 1\nadd $t0 $h0 4096"],
  ["j $H0@4", "rsh 4\njr $h0 0"],
  ["add $t0 $h1@3 5", "rsh 3\nadd $t0 $h1 5"],
  ["w $h0@1 $h1@2 7", "rsh 2\ncpy $a0 $h1\nrsh 1\nw 7($h0) $a0"],
  ["x: ble x $h0@2 4", "rsh 2\ncpy $a0 $h0\nslt $a0 4096\nbeq $a0 $z0 4"],
  ["x: beq $h0@1 $t0 x", "rsh 1\nbne $h0 $t0 1\njr $pc -3"],
  [".word: .word .word, 0", ".word 4096\nnop"],
])("%j is %j", (source, plain) => {
  expect(assemble(source).words).toEqual(assemble(plain).words);
});

test.each([
  ["cpy $t0 $tt1", 9, 'did you mean "$t1"?'],
  ["Pssh $t0", 1, 'did you mean "psh"?'],
  ["cpy $h0@16 1", 9, "a group must be 0 to 15"],
  ["cpy $12@1 1", 5, "only $h0 to $h3 take @"],
  ["cpy $h0@0x1 1", 5, "decimal group"],
  ["cpy $t0 0b12", 9, 'not "0b12"'],
  ["jal $t0", 5, "expected a label"],
  ["psh 5", 5, "expected a register"],
  ["x: rsh x", 8, "expected a number"],
  ["bge $t0 $t1", 9, "write bge a b label"],
  ["12: nop", 1, "not a valid name"],
  [".org 100", 6, "4096 to 65535"],
  ["0x10 = 1", 1, "no decimal address"],
  ["65536 = 1", 1, "0 to 65535"],
  ["10 = 0x1", 6, "no prefix"],
  ["4098 = 1\nx: bgt $0 $0 x", 1, "within the code, 4096 to 4098"],
])("%j is an error", (source, column, message) => {
  expect(schwapAssembler.assemble(source).diagnostics).toMatchObject([
    { line: 1, column, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ["x: bge $t0 $a0 x", 1],
  ["x: ble $1 5 x", 1],
  ["x: bge $a0 $t0 x", 0],
  ["add $t0 $t1 #5", 1],
  ["add $t0 1 #5", 0],
])("%j has %i warnings", (source, count) => {
  expect(schwapAssembler.assemble(source).diagnostics).toMatchObject(
    Array(count).fill({ severity: "warning" }),
  );
});

test("of two presets for one address the later holds, and they may touch the code", () => {
  expect([...assemble("4095=1\nnop\n4097 = 2\n4095 = F").presets]).toEqual([
    [4095, 15],
    [4097, 2],
  ]);
});

const kernel = assemble("scp\nsudo 0\n3 = 7", { origin: 0 });

test("the loader's image has the kernel at 0, the program at 4096, and the data", () => {
  const lines = formatLoaderImage(withKernel(assemble("rsh 1\n4098 = AB"), kernel)).split("\n");
  expect(lines.filter((line) => !line.startsWith(";"))).toEqual([
    "memory_initialization_radix=16;",
    "memory_initialization_vector=",
    ...["a000,", "f000,", "0000,", "0007,", ...Array(4092).fill("0000,")],
    ...["e001,", "0000,", "00ab,", "0000;", ""],
  ]);
});

test.each([
  ["at most 4096 words", assemble("nop"), { origin: 0, words: Array(4097).fill(0) }],
  ["1 would overwrite the kernel's code", assemble("nop\n1 = 5"), kernel],
  ["1 would overwrite the kernel's code", assemble("rsh 1", { origin: 1 }), kernel],
  ["4096 would overwrite the program's code", assemble("nop"), assemble("4096 = 1", { origin: 0 })],
])("the loader refuses: %s", (message, program, badKernel) => {
  expect(() => withKernel(program, badKernel)).toThrow(message);
});

test.each([
  ["cpy $t0 (1+2*3", "error", 9],
  [".word (1+2", "error", 7],
  [".word 1+2)", "error", 10],
  [".space (2", "error", 8],
  ["cpy $t0 (7", "warning", 9],
  ["r $t0 3($sp", "warning", 8],
  ["a-1: .word a-1)", "warning", 15],
])("the lone bracket of %j is an %s", (source, severity, column) => {
  const { diagnostics, program } = schwapAssembler.assemble(source);
  expect(diagnostics).toMatchObject([
    { severity, column, message: expect.stringMatching(/has no/) },
  ]);
  const spaced = severity === "warning" ? assemble(source.replace(/[()]/, " ")) : undefined;
  expect(program?.words).toEqual(spaced?.words);
});
