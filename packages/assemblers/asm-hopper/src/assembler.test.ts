import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { formatAddressedBinary, hopperAssembler } from "./index.ts";

const wordsOf = (source) => assembleOrThrow(hopperAssembler, source).words;
const filler = (words) => "clear $t0\n".repeat(words);

test.each([
  ["cpi $t0, -128", ".word 0x7080"],
  ["cpi $t0, -129", "lui $t0, 0xff\nori $t0, 0x7f"],
  ["cpi $t0, 256", "lui $t0, 1\nori $t0, 0"],
  ["x: cpi $t0, x", "lui $t0, 0\nori $t0, 0"],
  ["addi $t0, -32768", "lui $at, 0x80\nori $at, 0\nadd $t0, $at"],
  ["XORI $T1 3", "cpi $at, 3\nxor $t1, $at"],
  ["ble $t0, ($t1), 65535", "cmp $t0, ($t1)\njl 65535, 110"],
])("%s expands", (pseudo, real) => {
  expect(wordsOf(pseudo)).toEqual(wordsOf(real));
});

test.each([
  ["cmpi $t0, 65536", "-32768 to 65535"],
  ["cp $t0, ( $t1 )", "unexpected"],
  ["cpi ($t0), 1000", "expected a register"],
  ["add $t0, $t1, 2", "expected cc"],
  ["beq $t0, $t1, 0, 010", "write beq $r, src, target"],
  ["ori $t0, 0b2", "expected a number"],
  ["x: lui $t0, x", "expected a number"],
  ["a: b: clear $t0", "one label"],
  ["claer $t0", 'did you mean "clear"'],
])("%s is an error", (source, message) => {
  expect(hopperAssembler.assemble(source).diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining(message) },
  ]);
});

test.each([
  ["cpi $t0, 200", "200 acts as -56"],
  ["andi $t0, 0xf0", "0xf0 acts as -16"],
  ["cmpi $at, 1", "overwrites it"],
])("%s gets a warning", (source, message) => {
  expect(hopperAssembler.assemble(source).diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining(message) },
  ]);
});

test("addresses skip the gap after a page, even inside an instruction", () => {
  const program = assembleOrThrow(hopperAssembler, `${filler(1023)}jl end\nend:`);
  expect(formatAddressedBinary(program).split("\n").slice(-3)).toEqual([
    "03ff\t\t1111000000000111",
    "1000\t\t0001000000000001",
    "",
  ]);
});

test(".org counts the words of the pages that it passes, and refuses a gap between them", () => {
  expect(wordsOf("clear $t0\n.org 0x1001\nx: .word x").slice(1024)).toEqual([0, 0x1001]);
  expect(() => wordsOf(".org 0x400")).toThrow("no memory at 0x0400");
});

test("a program may fill all sixteen pages, but no more", () => {
  expect(wordsOf(filler(16384))).toHaveLength(16384);
  expect(hopperAssembler.assemble(filler(16385)).diagnostics).toMatchObject([{ line: 16385 }]);
});
