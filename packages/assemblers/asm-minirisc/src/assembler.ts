import { type Assembler, numberParser, tableAssembler } from "@scrapyard/asm";
import { minirisc } from "@scrapyard/cpu-minirisc";
import { JAL, SHORT_ADDI } from "./pseudos.ts";

/** The MiniRISC assembler: the dialect of the team's report. */
export const miniriscAssembler: Assembler = tableAssembler(minirisc, {
  syntax: {
    oneLabelPerLine: true,
    caseSensitiveLabels: false,
    spacesInBrackets: false,
    parseNumber: numberParser({ binary: true, plus: true }),
  },
  pseudos: [SHORT_ADDI, JAL],
  advice: {
    halt: "beq zero, zero, 0",
    nop: "add zero, zero, zero",
    missing: {
      bne: "use beq to skip a jal",
      blt: "swap the registers and use bgt",
      j: "a jump is written jal zero, label",
      jalr: "the only jump through a register is jal zero, 0(ra)",
      li: "a small number is loaded with addi rd, zero, imm",
      mv: "a register is copied with add rd, rs, zero",
      ret: "a return is written jal zero, 0(ra)",
    },
  },
});
