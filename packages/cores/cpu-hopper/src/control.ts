import { bitField } from "@scrapyard/core-bus";
import { DONE, defineControlUnit, RESTART, selectorValues } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";

/** The control unit's input wires beside Op, which is bits 3:0. */
export const INPUT = { LMC: 1 << 4, CC_HOLDS: 1 << 5, IRQ: 1 << 6 } as const;

/** Op's bits 3, 2 and 0. */
export const ALU_OP = { add: 0, addi: 1, sub: 2, cmp: 3, and: 4, xor: 5, or: 6, ori: 7 } as const;

/** What RWSrc chooses. Every even value chooses the ALU. */
export const RW_SRC = { ALU: 0b000, B: 0b001, pc: 0b011, upperImm: 0b101, imm: 0b111 } as const;

const WRITE_IMMEDIATE = ["lui", "cpi"];
const CALCULATE_IMMEDIATE = ["addi", "ori"];
const CALCULATE = ["add", "sub", "and", "or", "xor", "cmp"];
const TWO_WORDS = ["jl", "jal"];

type Decoded = { Op: string; LMC: boolean; Perform: boolean; irq: boolean; ALUOp: number };

function decode(wires: number): Decoded {
  const opcode = bitField(wires, 3, 0);
  const LMC = (wires & INPUT.LMC) !== 0;
  const Op = instructions.decode((opcode << 12) | (Number(LMC) << 3))?.mnemonic ?? "";
  const ccHolds = (wires & INPUT.CC_HOLDS) !== 0;
  return {
    Op,
    LMC,
    Perform: CALCULATE_IMMEDIATE.includes(Op) || (ccHolds && !WRITE_IMMEDIATE.includes(Op)),
    irq: (wires & INPUT.IRQ) !== 0,
    ALUOp: (bitField(opcode, 3, 2) << 1) | (opcode & 1),
  };
}

/** Where an instruction goes once B is at hand, unless it calculates. */
const DISPATCH = [
  { when: { Op: "sto" }, next: "store" },
  { when: { Op: "cp" }, next: "copy" },
  { when: { Op: "jr" }, next: "jump" },
] as const;

/** The report's Mealy machine of eight states, and the clock in which an interrupt resets it. */
export const control = defineControlUnit({
  signals: {
    PCW: { help: "pc is written" },
    Jump: { help: "pc takes B, not the next address" },
    IorD: { help: "pc addresses memory" },
    MSrc: { help: "While IorD is 0: B addresses memory, not sp" },
    LM: { help: "Memory is read, and its word is B in the next clock" },
    MW: { help: "Memory takes A" },
    IW: { help: "The instruction latch is open, and r1 and r2 are read" },
    RW: { help: "Register r1 is written" },
    RWSrc: { help: "What r1 takes", bits: 3, values: selectorValues(RW_SRC) },
    ALUOp: { help: "The ALU's operation", bits: 3, values: selectorValues(ALU_OP) },
    SrcB: { help: "The ALU takes the immediate, not B" },
    FU: { help: "flag is updated from the ALU" },
    SPW: { help: "sp is written" },
    SPIorD: { help: "sp counts up, not down" },
    RESET: { help: "pc takes resetpc, t0 takes argument, and the stack is emptied" },
    IRQAck: { help: "irq is cleared. The report has no name for this signal" },
  },
  inputBits: 7,
  decode,
  start: "fetch",
  preempt: [{ when: { irq: true }, start: "reset" }],
  states: {
    fetch: {
      help: "Memory reads the word at pc, and pc counts up",
      raise: { PCW: 1, IorD: 1 },
      next: "decode",
    },
    decode: {
      help: "The word is decoded and its condition tested; lui, cpi and what is skipped end here",
      raise: { IW: 1 },
      rules: [
        { when: { Op: "lui" }, raise: { RW: 1, RWSrc: RW_SRC.upperImm } },
        { when: { Op: "cpi" }, raise: { RW: 1, RWSrc: RW_SRC.imm } },
        { when: { Op: TWO_WORDS }, raise: { PCW: 1, LM: 1, IorD: 1 } },
        { when: { Op: "push", Perform: true }, raise: { SPW: 1 } },
        { when: { Op: "pop", Perform: true }, raise: { LM: 1 } },
        { when: { Perform: false }, next: DONE },
        { when: { Op: [...CALCULATE, "sto", "cp", "jr"], LMC: true }, next: "load" },
        ...DISPATCH,
        { when: { Op: "push" }, next: "store" },
        { when: { Op: "pop" }, next: "pop" },
        { when: { Op: TWO_WORDS }, next: "jump" },
      ],
      next: "calculate",
    },
    load: {
      help: "Memory reads the word at r2, which becomes B",
      raise: { LM: 1, MSrc: 1 },
      rules: DISPATCH,
      next: "calculate",
    },
    calculate: {
      help: "The ALU's result goes to r1, or its sign to flag",
      raise: { ALUOp: { input: "ALUOp" }, RW: 1 },
      rules: [
        { when: { Op: CALCULATE_IMMEDIATE }, raise: { SrcB: 1 } },
        { when: { Op: "cmp" }, raise: { FU: 1, RW: 0 } },
      ],
      next: DONE,
    },
    store: {
      help: "r1 is written to memory at B, or at sp",
      raise: { MW: 1 },
      rules: [{ when: { Op: "sto" }, raise: { MSrc: 1 } }],
      next: DONE,
    },
    copy: { help: "r1 takes B", raise: { RW: 1, RWSrc: RW_SRC.B }, next: DONE },
    jump: {
      help: "pc takes B, and jal leaves the old pc in r1",
      raise: { PCW: 1, Jump: 1 },
      rules: [{ when: { Op: "jal" }, raise: { RW: 1, RWSrc: RW_SRC.pc } }],
      next: DONE,
    },
    pop: {
      help: "r1 takes the stack's top item, and sp counts up",
      raise: { RW: 1, RWSrc: RW_SRC.B, SPW: 1, SPIorD: 1 },
      next: DONE,
    },
    reset: {
      help: "An I/O interrupt starts the program anew",
      raise: { RESET: 1, IRQAck: 1 },
      next: RESTART,
    },
  },
});
