import { cr16Assembler } from "@scrapyard/asm-cr16";
import { cr16 } from "@scrapyard/cpu-cr16";
import type { System } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { Cr16Board } from "./board.ts";
import { conventions } from "./conventions.ts";
import { FssBoard } from "./fss/board.ts";
import { FSS_FIRMWARE } from "./fss/firmware.ts";

export const system: System = {
  cpu: cr16,
  assembler: cr16Assembler,
  examples: [
    ...examplesOf("cr16", [
      relPrimeExample("r10"),
      fibonacciExample("r10"),
      {
        file: "factorial.asm",
        help: "8! by recursion, on the hardware stack",
        result: { r10: 40320, rsp: 0x0fff },
      },
      {
        file: "i2c.asm",
        help: "Calls an I2C device bit by bit through the external space; pull SDA low to answer",
        result: { r10: 0 },
      },
    ]),
    FSS_FIRMWARE,
  ],
  halt: "BUC -1",
  relPrime: { input: "r11", output: "r10" },
  conventions,
  createBoard: (options) => new Cr16Board(options),
  otherBoards: [
    { id: "fss", name: "FSS synthesiser panel", create: (options) => new FssBoard(options) },
  ],
};
