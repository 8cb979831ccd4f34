import { bitField } from "@scrapyard/core-bus";
import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit, selectorValues } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";
import {
  ADDR_SRC,
  ALU_OP,
  OUT_SRC,
  PC_INC,
  PC_SRC,
  REG_WRITE,
  SRC_A,
  SRC_B,
  WRITE_DATA,
} from "./selectors.ts";

/** The input wires are op, in bits 11:8, and funct. */
function decode(wires: number): { op: string } {
  const word = (bitField(wires, 11, 8) << 12) | bitField(wires, 7, 0);
  return { op: instructions.decode(word)?.mnemonic ?? "illegal" };
}

/** Thirteen states, rebuilt from the report's register transfers, with the report's signals. */
export const control = defineControlUnit({
  signals: {
    addrSrc: { help: "What addresses memory", values: selectorValues(ADDR_SRC) },
    MemWriteE: { help: "Memory takes A" },
    IRWrite: { help: "IR takes the memory's output" },
    MDRWrite: { help: "MDR takes the memory's output" },
    PCWrite: { help: "pc is written" },
    PCSrc: { help: "What pc takes", bits: 2, values: selectorValues(PC_SRC) },
    PCInc: { help: "What the increment adds to pc", values: selectorValues(PC_INC) },
    Branch: { help: "pc is written if cr passes the test of Btype" },
    Btype: { help: "A branch is taken if cr is not 0, rather than if it is" },
    regWriteExecute: { help: "A takes acc, and B takes rs" },
    SrcA: { help: "The ALU's first input", bits: 2, values: selectorValues(SRC_A) },
    SrcB: { help: "The ALU's second input", bits: 3, values: selectorValues(SRC_B) },
    ALUOp: { help: "The ALU's operation", bits: 3, values: selectorValues(ALU_OP) },
    OutSrc: { help: "What ALUOut takes", bits: 2, values: selectorValues(OUT_SRC) },
    OutRegWrite: { help: "ALUOut is written" },
    WriteData: { help: "What the register takes", bits: 3, values: selectorValues(WRITE_DATA) },
    RegWrite: { help: "Which register is written", bits: 2, values: selectorValues(REG_WRITE) },
    RegWriteE: { help: "A register is written" },
  },
  inputBits: 12,
  decode,
  start: "fetch",
  states: {
    fetch: {
      help: "Memory reads the word at pc, and pc counts up",
      raise: { addrSrc: ADDR_SRC.PC, PCSrc: PC_SRC.increment, PCInc: PC_INC.one, PCWrite: 1 },
      next: "ir",
    },
    ir: { help: "IR takes the word", raise: { IRWrite: 1 }, next: "decode" },
    decode: {
      help: "A takes acc, and B takes rs",
      raise: { regWriteExecute: 1 },
      rules: [
        { when: { op: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        { when: { op: ["sr", "cr", "lui", "ri", "pr"] }, next: "move" },
        { when: { op: ["bez", "benz"] }, next: "branch" },
        { when: { op: ["j", "srj", "jr"] }, next: "jump" },
        { when: { op: ["lm", "sm"] }, next: "address" },
      ],
      next: "execute",
    },
    execute: {
      help: "ALUOut takes the result of the ALU or of a shifter",
      raise: { SrcA: SRC_A.A, SrcB: SRC_B.B, ALUOp: ALU_OP.add, OutRegWrite: 1 },
      rules: [
        { when: { op: "sub" }, raise: { ALUOp: ALU_OP.subtract } },
        { when: { op: ["or", "ori"] }, raise: { ALUOp: ALU_OP.or } },
        { when: { op: ["and", "andi"] }, raise: { ALUOp: ALU_OP.and } },
        { when: { op: "sgt" }, raise: { ALUOp: ALU_OP.lessThan } },
        { when: { op: "slt" }, raise: { ALUOp: ALU_OP.lessThan, SrcA: SRC_A.B, SrcB: SRC_B.A } },
        { when: { op: "eq" }, raise: { ALUOp: ALU_OP.subtract, OutSrc: OUT_SRC.zeroFlag } },
        { when: { op: "si" }, raise: { SrcA: SRC_A.signedImm, SrcB: SRC_B.zero } },
        { when: { op: "addi" }, raise: { SrcA: SRC_A.B, SrcB: SRC_B.signedImm } },
        { when: { op: ["ori", "andi"] }, raise: { SrcA: SRC_A.B, SrcB: SRC_B.unsignedImm } },
        { when: { op: "sli" }, raise: { SrcB: SRC_B.unsignedImm, OutSrc: OUT_SRC.leftShifter } },
        { when: { op: "sri" }, raise: { SrcB: SRC_B.unsignedImm, OutSrc: OUT_SRC.rightShifter } },
      ],
      next: "write",
    },
    write: {
      help: "acc, cr or rs takes ALUOut",
      raise: { WriteData: WRITE_DATA.ALUOut, RegWrite: REG_WRITE.rs, RegWriteE: 1 },
      rules: [
        { when: { op: ["add", "sub", "or", "and"] }, raise: { RegWrite: REG_WRITE.acc } },
        { when: { op: ["slt", "sgt", "eq"] }, raise: { RegWrite: REG_WRITE.cr } },
      ],
      next: DONE,
    },
    move: {
      help: "A register takes another, the upper immediate, or an input latch",
      raise: { RegWrite: REG_WRITE.rs, RegWriteE: 1 },
      rules: [
        { when: { op: "sr" }, raise: { WriteData: WRITE_DATA.B, RegWrite: REG_WRITE.acc } },
        { when: { op: "cr" }, raise: { WriteData: WRITE_DATA.A } },
        { when: { op: "lui" }, raise: { WriteData: WRITE_DATA.upperImm } },
        { when: { op: "ri" }, raise: { WriteData: WRITE_DATA.input } },
        { when: { op: "pr" }, raise: { WriteData: WRITE_DATA.ready, RegWrite: REG_WRITE.cr } },
      ],
      next: DONE,
    },
    branch: {
      help: "pc adds the offset if cr passes the test",
      raise: { Branch: 1, PCSrc: PC_SRC.increment, PCInc: PC_INC.offset },
      rules: [{ when: { op: "benz" }, raise: { Btype: 1 } }],
      next: DONE,
    },
    jump: {
      help: "pc takes the target, and srj leaves the old pc in ra",
      raise: { PCWrite: 1, PCSrc: PC_SRC.jumpAddress },
      rules: [
        { when: { op: "jr" }, raise: { PCSrc: PC_SRC.B } },
        {
          when: { op: "srj" },
          raise: { WriteData: WRITE_DATA.PC, RegWrite: REG_WRITE.ra, RegWriteE: 1 },
        },
      ],
      next: DONE,
    },
    address: {
      help: "ALUOut takes rs + imm",
      raise: { SrcA: SRC_A.B, SrcB: SRC_B.signedImm, ALUOp: ALU_OP.add, OutRegWrite: 1 },
      rules: [{ when: { op: "sm" }, next: "store" }],
      next: "read",
    },
    store: {
      help: "acc is written to memory",
      raise: { addrSrc: ADDR_SRC.ALUOut, MemWriteE: 1 },
      next: DONE,
    },
    read: {
      help: "Memory reads the word at ALUOut",
      raise: { addrSrc: ADDR_SRC.ALUOut },
      next: "mdr",
    },
    mdr: { help: "MDR takes the word", raise: { MDRWrite: 1 }, next: "load" },
    load: {
      help: "acc takes MDR",
      raise: { WriteData: WRITE_DATA.MDR, RegWrite: REG_WRITE.acc, RegWriteE: 1 },
      next: DONE,
    },
  },
});
