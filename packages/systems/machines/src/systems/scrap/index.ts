import { findEntry, formatBinaryText, scrapAssembler } from "@scrapyard/asm-scrap";
import { scrap } from "@scrapyard/cpu-scrap";
import type { System } from "@scrapyard/system";
import { latchBoard } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { conventions } from "./conventions.ts";

export const system: System = {
  cpu: scrap,
  assembler: scrapAssembler,
  examples: examplesOf("scrap", [
    relPrimeExample("r2"),
    fibonacciExample("r2"),
    {
      file: "midi-notes.asm",
      help: "Polls the note slot that the control unit fills, through the jump table",
      result: { r2: 0, r3: 0 },
    },
  ]),
  halt: "halt",
  relPrime: { input: "r1", output: "r2" },
  nativeFormats: { memb: formatBinaryText },
  findEntry,
  conventions,
  createBoard: (options) => latchBoard(scrap, options),
};
