import { type Assembler, numberParser, tableAssembler } from "@scrapyard/asm";
import { jahs } from "@scrapyard/cpu-jahs";

/** The JAHS assembler. The dialect is the instruction table, with no pseudo-instructions. */
export const jahsAssembler: Assembler = tableAssembler(jahs, {
  syntax: { oneLabelPerLine: true, parseNumber: numberParser({ binary: false, plus: false }) },
  advice: {
    halt: "done: j done",
    nop: "addi $acc, 0",
    missing: { stj: "the call is spelt srj" },
    habits: [{ pattern: /^\$sr$/i, cure: "the report's $sr is called $cr" }],
  },
});
