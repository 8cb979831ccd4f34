import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit, selectorValues } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";

/** The opcodes that mean something to the ALU. */
export const GEN_OP = {
  add: 0,
  addi: 1,
  sub: 2,
  li: 3,
  seq: 6,
  sne: 7,
  sgt: 8,
  slt: 9,
  jnz: 12,
  sbr: 14,
} as const;

/** The input wires are bits 15:11 of the instruction. */
function decode(wires: number): { op: string; opcode: number; special: number } {
  const op = instructions.decode(wires << 11)?.mnemonic ?? "illegal";
  return { op, opcode: wires >> 1, special: wires & 1 };
}

/** No state machine: the one state's rules are the report's control table. */
export const control = defineControlUnit({
  signals: {
    GenOp: { help: "The ALU's operation: the opcode", bits: 4, values: selectorValues(GEN_OP) },
    Acc_Write: { help: "acc is written" },
    Acc_Src: { help: "acc takes the memory word, not the ALU's result" },
    SP_Write: { help: "sp takes the ALU's result" },
    ALU_Src: { help: "The ALU's input A is sp, not acc" },
    ALU_Src2: { help: "The ALU's input B is the memory word, not the immediate" },
    Mem_Write: { help: "Memory, or an I/O register, is written" },
    Mem_Src: { help: "sp is added to the data address" },
    JalC: { help: "The data address is sp, and a store writes the link" },
    PC_Src: { help: "Jump after the delay slot; jnz does so only if acc is not 0" },
    Jump_Src: { help: "The destination is 0x800 + the immediate" },
    MemBypass: { help: "The destination is the memory word" },
  },
  inputBits: 5,
  decode,
  start: "execute",
  states: {
    execute: {
      help: "The whole instruction: all registers and memory change together at the end",
      raise: { GenOp: { input: "opcode" }, Mem_Src: { input: "special" } },
      rules: [
        { when: { op: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        {
          when: { op: ["add", "sub", "seq", "sne", "sgt", "slt"] },
          raise: { Acc_Write: 1, ALU_Src2: 1 },
        },
        { when: { op: ["addi", "li"] }, raise: { Acc_Write: 1, Mem_Src: 0 } },
        { when: { op: "lw" }, raise: { Acc_Write: 1, Acc_Src: 1 } },
        { when: { op: "sw" }, raise: { Mem_Write: 1 } },
        { when: { op: ["j", "jnz"] }, raise: { PC_Src: 1, Jump_Src: 1 } },
        { when: { op: "jal" }, raise: { PC_Src: 1, Jump_Src: 1, Mem_Write: 1, JalC: 1 } },
        { when: { op: "ret" }, raise: { PC_Src: 1, JalC: 1, MemBypass: 1 } },
        { when: { op: "sbr" }, raise: { SP_Write: 1, ALU_Src: 1 } },
      ],
      next: DONE,
    },
  },
});
