import { type Assembler, numberParser, tableAssembler, WORD_DIRECTIVE } from "@scrapyard/asm";
import { jahs } from "@scrapyard/cpu-jahs";

/** The JAHS assembler. The dialect is the instruction table, with labels and `.word`. */
export const jahsAssembler: Assembler = tableAssembler(jahs, {
  syntax: { oneLabelPerLine: true, parseNumber: numberParser({ binary: false, plus: false }) },
  pseudos: [WORD_DIRECTIVE],
});
