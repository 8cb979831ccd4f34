import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";

/** The control unit's input wires: the opcode and funct bits of IR, and how A compares with B. */
export const INPUT = { operation: 0b1111, equal: 1 << 4, greater: 1 << 5 } as const;

/** The values of `SRCB`. */
export const SRCB = { B: 0, TWO: 1, IMMEDIATE: 2, DISTANCE: 3 } as const;

function decode(wires: number): { instruction: string; taken: boolean } {
  const instruction = instructions.decode(wires & INPUT.operation)?.mnemonic ?? "illegal";
  const comparison = instruction === "beq" ? INPUT.equal : INPUT.greater;
  return { instruction, taken: (wires & comparison) !== 0 };
}

/** The twelve states of the team's control unit, and its signals. The last three signals are ours. */
export const control = defineControlUnit({
  signals: {
    IREN: { help: "IR takes the word from memory, and pc the ALU's result" },
    SRCA: { help: "The ALU's first operand", values: ["pc", "A"] },
    SRCB: { help: "The ALU's second operand", bits: 2, values: ["B", "2", "i", "2i − 2"] },
    ALUOP: { help: "The ALU's operation", values: ["add", "subtract"] },
    MemAddr: {
      help: "The memory's address; with ALUOut, a read goes to MDR",
      values: ["pc", "ALUOut"],
    },
    MemWrite: { help: "Memory stores B" },
    MemDataSel: { help: "Always 0: the stored word is always B", inert: true },
    RegWrite: { help: "rd is written" },
    RegDataSel: { help: "What rd takes, unless Link is raised", values: ["MDR", "ALUOut"] },
    PCSel: { help: "pc loads the target: ALUOut, or ra for the return" },
    ABWrite: { help: "A takes rs1, and B takes rs2" },
    ALUOutWrite: { help: "ALUOut takes the ALU's result" },
    Link: { help: "rd takes pc, whatever RegDataSel chooses" },
  },
  inputBits: 6,
  decode,
  start: "FETCH",
  states: {
    FETCH: {
      help: "IR ← mem[pc]; pc ← pc + 2",
      raise: { IREN: 1, SRCB: SRCB.TWO },
      next: "DECODE",
    },
    DECODE: {
      help: "A ← rs1; B ← rs2; ALUOut ← the target, in case this is a branch or a jump",
      raise: { SRCB: SRCB.DISTANCE, ABWrite: 1, ALUOutWrite: 1 },
      rules: [
        { when: { instruction: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        { when: { instruction: "add" }, next: "ADD" },
        { when: { instruction: "sub" }, next: "SUB" },
        { when: { instruction: ["beq", "bgt"] }, next: "BRANCH" },
        { when: { instruction: "jal" }, next: "JAL" },
      ],
      next: "I1",
    },
    ADD: { help: "ALUOut ← A + B", raise: { SRCA: 1, ALUOutWrite: 1 }, next: "A2" },
    SUB: { help: "ALUOut ← A − B", raise: { SRCA: 1, ALUOP: 1, ALUOutWrite: 1 }, next: "A2" },
    A2: { help: "rd ← ALUOut", raise: { RegWrite: 1, RegDataSel: 1 }, next: DONE },
    I1: {
      help: "ALUOut ← A + i",
      raise: { SRCA: 1, SRCB: SRCB.IMMEDIATE, ALUOutWrite: 1 },
      rules: [{ when: { instruction: "sw" }, next: "SW" }],
      next: "I2",
    },
    I2: {
      help: "MDR ← mem[ALUOut], even for addi, which has no use for it",
      raise: { MemAddr: 1 },
      rules: [{ when: { instruction: "lw" }, next: "LW" }],
      next: "ADDI",
    },
    ADDI: { help: "rd ← ALUOut", raise: { RegWrite: 1, RegDataSel: 1 }, next: DONE },
    LW: { help: "rd ← MDR", raise: { RegWrite: 1 }, next: DONE },
    SW: { help: "mem[ALUOut] ← B", raise: { MemAddr: 1, MemWrite: 1 }, next: DONE },
    BRANCH: {
      help: "The ALU compares A with B; if the branch is taken, pc ← ALUOut",
      raise: { SRCA: 1, ALUOP: 1 },
      rules: [{ when: { taken: true }, raise: { PCSel: 1 } }],
      next: DONE,
    },
    JAL: {
      help: "rd ← pc; pc ← ALUOut, or ra for the return",
      raise: { RegWrite: 1, Link: 1, PCSel: 1 },
      next: DONE,
    },
  },
});
