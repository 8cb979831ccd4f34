import { limeAssembler } from "@scrapyard/asm-lime";
import { lime } from "@scrapyard/cpu-lime";
import type { System } from "@scrapyard/system";
import { latchBoard } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: lime,
  assembler: limeAssembler,
  examples: examplesOf("lime", [
    relPrimeExample("a0"),
    fibonacciExample("a0"),
    {
      file: "upper-immediate.asm",
      help: "Sums an array, with ui widening a constant, an address and a backward branch",
      result: { a0: 2500, a1: 801, ui: 0 },
    },
  ]),
  halt: "done: jal t2, done",
  relPrime: { input: "a0", output: "a0" },
  conventions,
  createBoard: (options) => latchBoard(lime, options),
};
