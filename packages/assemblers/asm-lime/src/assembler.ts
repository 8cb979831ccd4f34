import {
  type Advice,
  type Assembler,
  type Assembly,
  COMMON_SYNTAX,
  defineAssembler,
  emitInstruction,
  type Fragment,
  type OperandReader,
  readOperand,
} from "@scrapyard/asm";
import { lime } from "@scrapyard/cpu-lime";
import { BRANCHES, readBranchLabel } from "./branches.ts";
import { FUNCTIONS } from "./functions.ts";

const ADVICE: Advice = {
  halt: "done: jal t2, done",
  nop: "or t0, t0, t0",
  missing: { bgt: "swap the registers and use blt", ble: "swap the registers and use bge" },
  habits: [
    {
      mnemonic: /^jal$/i,
      pattern: /^\($/,
      cure: "a jump through a register is jalr, as in jalr t1, 0(ra)",
    },
    {
      mnemonic: /^(add|sub|and|or|xor|sll|srl|sra)$/i,
      pattern: /^-?\d/,
      cure: "this takes registers; for a number, put an i after the mnemonic, as in addi",
    },
  ],
};

function translate(assembly: Assembly): void {
  let lastLui: Fragment | undefined;
  const readTarget: OperandReader = (_, token, operand) => {
    const { addresses, value } = assembly.expression(token);
    return addresses === 1
      ? readBranchLabel(token, value, lastLui)
      : readOperand(assembly, token, operand);
  };

  assembly.forEachStatement((statement) => {
    const mnemonic = statement.mnemonic.text.toLowerCase();
    const fragment = emitInstruction(assembly, statement, {
      readOperand: BRANCHES.has(mnemonic) ? readTarget : readOperand,
    });
    if (mnemonic === "lui") lastLui = fragment;
  });
}

/** The Lime assembler. Every instruction is one word: it checks `lui`s, and never adds one. */
export const limeAssembler: Assembler = defineAssembler({
  cpu: lime,
  syntax: {
    ...COMMON_SYNTAX,
    comment: /\/\//,
    // Commas are tokens, so that they are required.
    token: /[^\s,:()]+:?|[,:()]/g,
  },
  keywords: [],
  functions: FUNCTIONS,
  advice: ADVICE,
  translate,
});
