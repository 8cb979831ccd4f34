import { formatLoaderImage, schwapAssembler } from "@scrapyard/asm-schwap";
import { compile, KEYWORDS } from "@scrapyard/cb";
import { hexWord } from "@scrapyard/core-bus";
import { schwap } from "@scrapyard/cpu-schwap";
import type { System } from "@scrapyard/system";
import { examplesOf, fibonacciExample, relPrimeExample } from "../../examples.ts";
import { createBoard } from "./board.ts";
import { conventions } from "./conventions.ts";
import { linuxs } from "./kernel.ts";

export const system: System = {
  cpu: schwap,
  assembler: schwapAssembler,
  examples: examplesOf("schwap", [
    relPrimeExample("out0"),
    fibonacciExample("t0"),
    {
      file: "groups.asm",
      help: "One routine serves three counters, each in its own register group",
      result: { "h0@0": 3, "h0@1": 30, "h0@2": 126 },
    },
    {
      file: "powers.asm",
      help: "Has the kernel multiply, and print a table of powers on the console",
      result: { out0: 625 },
      needsKernel: true,
    },
    {
      file: "primes.cb",
      help: "Counts the primes below 100, in the language Cb",
      result: { "h0@9": 25, "h1@9": 97 },
    },
  ]),
  halt: "sudo 0",
  relPrime: { input: "in0", output: "out0" },
  compiler: { language: "Cb", extension: ".cb", keywords: KEYWORDS, compile },
  kernel: linuxs,
  nativeFormats: { coe: formatLoaderImage },
  coeHasClosingZero: true,
  presetLine: (address, word) => `${address} = ${hexWord(word)}`,
  conventions,
  createBoard,
};
