import { jahsAssembler } from "@scrapyard/asm-jahs";
import type { MachineOptions } from "@scrapyard/cpu";
import { jahs } from "@scrapyard/cpu-jahs";
import { type Board, latchBoard } from "../board.ts";
import { examplesOf, fibonacciExample, relPrimeExample } from "../examples.ts";
import type { System } from "../system.ts";

/** JAHS has no output port, so its board shows r0, where programs leave their result. */
function createBoard(options?: MachineOptions): Board {
  const board = latchBoard(jahs, options);
  return {
    ...board,
    views: () => [
      { kind: "readout", label: "r0", value: board.machine.getRegister("r0"), bits: 16 },
    ],
  };
}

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
  relPrime: { input: "input", output: "r0" },
  createBoard,
};
