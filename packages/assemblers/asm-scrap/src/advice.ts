import type { Advice } from "@scrapyard/asm";

const SHIFTS = "the hardware shifts by a register; use shl or shr to shift by a number";
const BRANCHES = "a branch is written bcond label x y cond, as in bcond top r1 r2 eq";

/** Mostly for what the team's reports write and their assembler never took. */
export const ADVICE: Advice = {
  halt: "halt",
  nop: "nop",
  missing: {
    lshi: SHIFTS,
    ashi: SHIFTS,
    lui: "li loads any 16-bit value",
    jal: "a call is written call label",
    cmpu: "cmp sets the flags for both signed and unsigned conditions",
    beq: BRANCHES,
    bne: BRANCHES,
  },
  habits: [
    { mnemonic: /^[la]sh$/i, pattern: /^\[?[-+]?\d/, cure: SHIFTS },
    {
      mnemonic: /^(add|addu|sub|cmp|and|or|xor|mov)$/i,
      pattern: /^[-+]?\d/,
      cure: "this takes registers; for a number, put an i after the mnemonic, as in addi",
    },
    { mnemonic: /^[jb]cond$/i, pattern: /^uc$/i, cure: "no condition always holds; use jmp or br" },
    { pattern: /^[[(]r\d+[\])]$/i, cure: "an address register has no brackets, as in load r1 r2" },
  ],
};
