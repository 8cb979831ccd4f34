import { type Assembler, numberParser, tableAssembler } from "@scrapyard/asm";
import { hopper } from "@scrapyard/cpu-hopper";
import { BRANCHES } from "./branches.ts";
import { IMMEDIATES } from "./immediates.ts";

/** The Code Hopper's assembler, with the report's pseudo-instructions. */
export const hopperAssembler: Assembler = tableAssembler(hopper, {
  syntax: {
    // Brackets belong to the operand: `($t0)` is one token, and may hold no space.
    token: /[^\s,:]+:?|:/g,
    oneLabelPerLine: true,
    parseNumber: numberParser({ binary: false, plus: false }),
  },
  pseudos: [...IMMEDIATES, ...BRANCHES],
  advice: {
    halt: "done: jl done",
    nop: "cp $t0, $t0",
    missing: { j: "a jump is written jl label" },
    habits: [
      { pattern: /^\$sp$/i, cure: "the stack pointer is hidden; only push and pop use it" },
      {
        pattern: /^\$r[0-2]$/i,
        cure: "the report writes $r0 to $r2 for any register; name one, such as $t0",
      },
    ],
  },
});
