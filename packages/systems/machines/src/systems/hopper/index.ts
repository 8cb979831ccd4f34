import { hopperAssembler } from "@scrapyard/asm-hopper";
import { hopper } from "@scrapyard/cpu-hopper";
import type { System } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { createBoard } from "./board.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: hopper,
  assembler: hopperAssembler,
  examples: examplesOf("hopper", [
    relPrimeExample("v0"),
    fibonacciExample("v0"),
    {
      file: "predication.asm",
      help: "Finds a table's least and greatest numbers by conditional copies, with no branch",
      result: { v0: 97, v1: 3 },
    },
    {
      file: "recursion.asm",
      help: "Adds 1 to n recursively on the hidden stack; dial in n and press Execute",
      result: { v0: 5050, sp: 0xf3ff },
    },
  ]),
  halt: "done: jl done",
  relPrime: { input: "t0", output: "v0" },
  conventions,
  createBoard,
};
