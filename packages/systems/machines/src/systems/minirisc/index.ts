import { miniriscAssembler } from "@scrapyard/asm-minirisc";
import { minirisc } from "@scrapyard/cpu-minirisc";
import type { System } from "@scrapyard/system";
import { latchBoard } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: minirisc,
  assembler: miniriscAssembler,
  examples: examplesOf("minirisc", [
    relPrimeExample("out"),
    fibonacciExample("out"),
    {
      file: "square.asm",
      help: "Squares IN (123 while that is 0) with no multiply, shift or logic instruction",
      result: { out: 15129 },
    },
  ]),
  halt: "beq zero, zero, 0",
  relPrime: { input: "in", output: "out" },
  conventions,
  createBoard: (options) => latchBoard(minirisc, options),
};
