import { type Assembler, numberParser, tableAssembler, WORD_DIRECTIVE } from "@scrapyard/asm";
import { hopper } from "@scrapyard/cpu-hopper";
import { BRANCHES } from "./branches.ts";
import { IMMEDIATES } from "./immediates.ts";

/** The Code Hopper's assembler, with the report's pseudo-instructions and `.word`. */
export const hopperAssembler: Assembler = tableAssembler(hopper, {
  syntax: {
    // Brackets belong to the operand: `($t0)` is one token, and may hold no space.
    token: /[^\s,:]+:?|:/g,
    oneLabelPerLine: true,
    parseNumber: numberParser({ binary: false, plus: false }),
  },
  pseudos: [...IMMEDIATES, ...BRANCHES, WORD_DIRECTIVE],
});
