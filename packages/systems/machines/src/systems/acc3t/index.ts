import { acc3tAssembler, formatCoe } from "@scrapyard/asm-acc3t";
import { acc3t } from "@scrapyard/cpu-acc3t";
import type { System } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { createBoard } from "./board.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: acc3t,
  assembler: acc3tAssembler,
  examples: examplesOf("acc3t", [
    relPrimeExample("out0"),
    fibonacciExample("out0"),
    {
      file: "delay-slot.asm",
      help: "What the word after a jump does: taken or not, around a call, and when it jumps too",
      result: { out0: 1, out1: 12, out2: 42, out3: 101 },
    },
  ]),
  halt: "done: j done",
  isInDelaySlot: (machine) => machine.getRegister("delay") === 1,
  relPrime: { input: "in0", output: "out0" },
  nativeFormats: { coe: formatCoe },
  conventions,
  createBoard,
};
