import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { jahsAssembler } from "./index.ts";

test.each([
  ["bez 2048", [0x37ff]],
  ["x: bnez x", [0x4fff]],
  ["pr\nPR $CR", [0x000b, 0x000b]],
  ["cr: cr $cr\nj cr", [0x0d05, 0x7000]],
  ["addi, $acc 1", [0xb701]],
])("%j assembles", (source, words) => {
  expect(assembleOrThrow(jahsAssembler, source).words).toEqual(words);
});

test.each([
  ["bez 2049", 1, "-2048 to 2047"],
  ["bez -1", 1, "0 to 65535"],
  ["add $zero", 1, "expected a register"],
  ["si $t0, 0b2", 1, "expected a number"],
  ["a: b: pr", 1, "one label"],
  ["pr\n".repeat(1025), 1025, "room for 1024 words"],
])("error %# names its line and its cause", (source, line, message) => {
  expect(jahsAssembler.assemble(source).diagnostics).toMatchObject([
    { line, message: expect.stringContaining(message) },
  ]);
});
