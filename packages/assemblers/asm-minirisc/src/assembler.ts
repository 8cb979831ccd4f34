import {
  type Assembler,
  numberParser,
  ORG_DIRECTIVE,
  tableAssembler,
  WORD_DIRECTIVE,
} from "@scrapyard/asm";
import { minirisc } from "@scrapyard/cpu-minirisc";
import { JAL, SHORT_ADDI } from "./pseudos.ts";

/** The MiniRISC assembler: the dialect of the team's report, with `.word` and `.org`. */
export const miniriscAssembler: Assembler = tableAssembler(minirisc, {
  syntax: {
    oneLabelPerLine: true,
    caseSensitiveLabels: false,
    spacesInBrackets: false,
    parseNumber: numberParser({ binary: true, plus: true }),
  },
  pseudos: [SHORT_ADDI, JAL, WORD_DIRECTIVE, ORG_DIRECTIVE],
});
