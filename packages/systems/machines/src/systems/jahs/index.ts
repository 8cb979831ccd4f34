import { jahsAssembler } from "@scrapyard/asm-jahs";
import { jahs } from "@scrapyard/cpu-jahs";
import type { System } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { createBoard } from "./board.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: jahs,
  assembler: jahsAssembler,
  examples: examplesOf("jahs", [
    relPrimeExample("r0"),
    fibonacciExample("r0"),
    {
      file: "count-bits.asm",
      help: "Counts the input's 1 bits by adding up cr, which is an ordinary register",
      result: { r0: 13 },
    },
  ]),
  halt: "done: j done",
  relPrime: { input: "input", output: "r0" },
  conventions,
  createBoard,
};
