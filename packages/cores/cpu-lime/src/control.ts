import { bitField } from "@scrapyard/core-bus";
import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit, selectorValues } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";
import { ALU_OP, BRANCHES, COMPUTING, FUNC, type Operation } from "./operations.ts";

/** The values of `ALUSrcA`. */
export const SOURCE_A = { PC: 0, TWO: 1, A: 2 } as const;
/** The values of `ALUSrcB`. */
export const SOURCE_B = { B: 0, TWO: 1, IG: 2 } as const;

const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...COMPUTING.threeR,
  ...COMPUTING.twoRi,
  ...COMPUTING.ri,
};

/** The mnemonic, or the group where a whole group takes one path through the states. */
function kindOf(mnemonic: string): string {
  if (mnemonic in COMPUTING.threeR) return "3R";
  return BRANCHES.includes(mnemonic) ? "branch" : mnemonic;
}

/** The input wires are bits 6:0 of IR: func4 and the opcode. */
function decode(wires: number): { instruction: string; operation: number; branchType: number } {
  const mnemonic = instructions.decode(wires)?.mnemonic ?? "illegal";
  return {
    instruction: kindOf(mnemonic),
    operation: ALU_OP[OPERATIONS[mnemonic] ?? "address"],
    branchType: bitField(wires, 6, 3) - FUNC.BEQ,
  };
}

/** The twelve states and the signals of the manual's state diagram. The last three signals are ours. */
export const control = defineControlUnit({
  signals: {
    MemR: { help: "Memory is read; the word goes to MDR unless IR takes it" },
    MemW: { help: "Memory stores B" },
    IoD: { help: "The memory's address", values: ["PC", "ALUOut"] },
    IRWrite: { help: "IR takes the word from memory" },
    PCWrite: { help: "PC is written; with Branch, only if the condition holds" },
    PCSrc: { help: "What PC takes", values: ["the ALU", "ALUOut"] },
    RegWrite: { help: "rd is written" },
    Mem2Reg: { help: "What rd takes", values: ["ALUOut", "MDR"] },
    ALUSrcA: { help: "The ALU's first operand", bits: 2, values: ["PC", "2", "A"] },
    ALUSrcB: { help: "The ALU's second operand", bits: 2, values: ["B", "2", "IG"] },
    ALUOp: { help: "The ALU's operation", bits: 4, values: selectorValues(ALU_OP) },
    Branch: { help: "A branch: 2+ counts from its own address, and PCWrite needs the condition" },
    BranchType: { help: "The condition on A − B", bits: 2, values: BRANCHES },
    ABWrite: { help: "A and B take the registers that IR names" },
    ALUOutWrite: { help: "ALUOut takes the ALU's result" },
    UIWrite: { help: "ui takes bits 15:3 of IR" },
  },
  inputBits: 7,
  decode,
  start: "FETCH",
  states: {
    FETCH: {
      help: "IR ← M[PC]; PC and ALUOut ← PC + 2",
      raise: { MemR: 1, IRWrite: 1, PCWrite: 1, ALUSrcB: SOURCE_B.TWO, ALUOutWrite: 1 },
      next: "DECODE",
    },
    DECODE: {
      help: "A and B read the registers; lui writes ui, and is done",
      raise: { ABWrite: 1 },
      rules: [
        { when: { instruction: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        { when: { instruction: "3R" }, next: "RTYPE" },
        { when: { instruction: "jalr" }, next: "JALR" },
        { when: { instruction: "branch" }, next: "BRANCH" },
        { when: { instruction: "jal" }, next: "JAL" },
        { when: { instruction: "lui" }, raise: { UIWrite: 1 }, next: DONE },
      ],
      next: "RITYPE",
    },
    RTYPE: {
      help: "ALUOut ← A op B",
      raise: { ALUSrcA: SOURCE_A.A, ALUOp: { input: "operation" }, ALUOutWrite: 1 },
      next: "RTYPEEND",
    },
    RITYPE: {
      help: "ALUOut ← A op IG; for lw and sw, 2 × (A + IG)",
      raise: {
        ALUSrcA: SOURCE_A.A,
        ALUSrcB: SOURCE_B.IG,
        ALUOp: { input: "operation" },
        ALUOutWrite: 1,
      },
      rules: [
        { when: { instruction: "lw" }, next: "LW1" },
        { when: { instruction: "sw" }, next: "SW" },
      ],
      next: "RTYPEEND",
    },
    RTYPEEND: { help: "rd ← ALUOut", raise: { RegWrite: 1 }, next: DONE },
    LW1: { help: "MDR ← M[ALUOut]", raise: { MemR: 1, IoD: 1 }, next: "LW2" },
    LW2: { help: "rd ← MDR", raise: { RegWrite: 1, Mem2Reg: 1 }, next: DONE },
    SW: { help: "M[ALUOut] ← B", raise: { MemW: 1, IoD: 1 }, next: DONE },
    JALR: {
      help: "rd ← ALUOut, the next address; PC ← A + 2 × IG",
      raise: {
        RegWrite: 1,
        PCWrite: 1,
        ALUSrcA: SOURCE_A.A,
        ALUSrcB: SOURCE_B.IG,
        ALUOp: ALU_OP["2+"],
      },
      next: DONE,
    },
    BRANCH: {
      help: "ALUOut ← PC − 2 + 2 × IG, the target",
      raise: {
        Branch: 1,
        BranchType: { input: "branchType" },
        ALUSrcB: SOURCE_B.IG,
        ALUOp: ALU_OP["2+"],
        ALUOutWrite: 1,
      },
      next: "BRANCH2",
    },
    BRANCH2: {
      help: "If the condition on A − B holds, PC ← ALUOut",
      raise: {
        Branch: 1,
        BranchType: { input: "branchType" },
        PCWrite: 1,
        PCSrc: 1,
        ALUSrcA: SOURCE_A.A,
        ALUOp: ALU_OP.sub,
      },
      next: DONE,
    },
    JAL: {
      help: "rd ← ALUOut, the next address; PC ← 2 × IG",
      raise: {
        RegWrite: 1,
        PCWrite: 1,
        ALUSrcA: SOURCE_A.TWO,
        ALUSrcB: SOURCE_B.IG,
        ALUOp: ALU_OP["*"],
      },
      next: DONE,
    },
  },
});
