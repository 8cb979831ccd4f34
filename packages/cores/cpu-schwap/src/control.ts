import { bitField } from "@scrapyard/core-bus";
import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";
import { OP } from "./opcodes.ts";

/** The control unit's input wires above the opcode (7:4) and the field f (3:0). */
export const INPUT = { eq: 1 << 8, lt: 1 << 9, gt: 1 << 10, kernel: 1 << 11 } as const;

/** The values of ALUSrc1. */
export const SOURCE = { register: 0, offset: 1, f: 2 } as const;
/** The values of RegStore. */
export const STORE = { aluOut: 0, nextInst: 2, memRead: 3 } as const;

const OPCODE_NAMES = new Map<number, string>(Object.entries(OP).map(([name, op]) => [op, name]));

// A type alias, not an interface, so that it counts as a record of inputs.
type Decoded = { op: string; f: number; eq: boolean; lt: boolean; gt: boolean; kernel: boolean };

function decode(wires: number): Decoded {
  const opcode = bitField(wires, 7, 4);
  const f = bitField(wires, 3, 0);
  const legal = instructions.decode((opcode << 12) | f) !== undefined;
  return {
    op: (legal && OPCODE_NAMES.get(opcode)) || "illegal",
    f,
    eq: (wires & INPUT.eq) !== 0,
    lt: (wires & INPUT.lt) !== 0,
    gt: (wires & INPUT.gt) !== 0,
    kernel: (wires & INPUT.kernel) !== 0,
  };
}

/** KernelMode is a latch: in all states but two it keeps its level. */
const SAME_MODE = { KernelMode: { input: "kernel" } } as const;

/** The states and signals of the Schwap report's control figure. The last three signals are ours. */
export const control = defineControlUnit({
  signals: {
    PCWrite: { help: "pc takes what PCSrc chooses" },
    PCSrc: { help: "The next pc", values: { 0: "pc + 1", 1: "the ALU's result" } },
    Addr0Src: { help: "The address of memory port 0", values: { 0: "pc", 1: "ALUout" } },
    MemRead: { help: "Memory port 0 reads into the MemRead register; port 1 reads the next word" },
    MemWrite: { help: "Memory port 0 writes register y" },
    IRWrite: { help: "IR takes the word on port 0" },
    NextInstWrite: { help: "NextInst takes the word on port 1" },
    RegReset: { help: "Clears z0" },
    RegWrite: { help: "The register file writes what RegStore chooses" },
    RegStore: {
      help: "What goes to which register; NextInst is written without RegWrite",
      bits: 2,
      values: { 0: "ALUout to x", 2: "NextInst to y", 3: "MemRead to y" },
    },
    ALUSrc0: { help: "The ALU's first operand", values: { 0: "pc", 1: "register x" } },
    ALUSrc1: {
      help: "The ALU's second operand",
      bits: 2,
      values: { 0: "register y", 1: "off", 2: "f" },
    },
    ALUCtrl: { help: "The ALU's operation", values: { 0: "add", 1: "function f" } },
    ALUWrite: { help: "ALUout takes the ALU's result" },
    SchwapClk: { help: "SchLatch takes f, which changes the group" },
    KernelMode: { help: "The mode, a latch: pc is saved as it rises and restored as it falls" },
    CmpWrite: { help: "eq, lt and gt take the comparison of the ALU's operands" },
    Vector: { help: "pc takes f, the address of a system call" },
    Halt: { help: "The CPU stops" },
  },
  inputBits: 12,
  decode,
  start: "fetch",
  states: {
    fetch: {
      help: "IR and NextInst take two words from memory, pc counts up, and z0 is cleared",
      raise: { ...SAME_MODE, PCWrite: 1, MemRead: 1, RegReset: 1, IRWrite: 1, NextInstWrite: 1 },
      rules: [
        { when: { op: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        { when: { op: "immediate" }, next: "immediate" },
        { when: { op: "scp" }, next: "scp" },
        { when: { op: "sudo" }, next: "sudo" },
      ],
      next: "decode",
    },
    immediate: {
      help: "pc steps over the immediate, which goes to register y",
      raise: { ...SAME_MODE, PCWrite: 1, RegStore: STORE.nextInst },
      next: "alu",
    },
    scp: { help: "Back to user mode and its pc", raise: { KernelMode: 0 }, next: DONE },
    sudo: {
      help: "Into kernel mode at word f; or, if f is 0, a halt",
      raise: { KernelMode: 1, Vector: 1 },
      rules: [{ when: { f: 0 }, raise: { ...SAME_MODE, Vector: 0, Halt: 1 } }],
      next: DONE,
    },
    decode: {
      help: "Registers x and y are compared",
      raise: { ...SAME_MODE, ALUSrc0: 1, CmpWrite: 1 },
      rules: [
        { when: { op: ["beq", "bne", "bgt", "blt"] }, next: "branch" },
        { when: { op: "jr" }, next: "jump" },
        { when: { op: ["r", "w"] }, next: "address" },
        { when: { op: "rsh" }, next: "rsh" },
      ],
      next: "alu",
    },
    alu: {
      help: "ALUout takes function f of registers x and y",
      raise: { ...SAME_MODE, ALUSrc0: 1, ALUCtrl: 1, ALUWrite: 1 },
      next: "alu-write",
    },
    "alu-write": {
      help: "Register x takes ALUout",
      raise: { ...SAME_MODE, RegWrite: 1 },
      next: DONE,
    },
    branch: {
      help: "The ALU adds f to pc, which takes the sum if the comparison holds",
      raise: { ...SAME_MODE, PCSrc: 1, ALUSrc1: SOURCE.f, ALUWrite: 1 },
      rules: [
        { when: { op: "beq", eq: true }, raise: { PCWrite: 1 } },
        { when: { op: "bne", eq: false }, raise: { PCWrite: 1 } },
        { when: { op: "bgt", gt: true }, raise: { PCWrite: 1 } },
        { when: { op: "blt", lt: true }, raise: { PCWrite: 1 } },
      ],
      next: DONE,
    },
    jump: {
      help: "pc takes register x plus off",
      raise: {
        ...SAME_MODE,
        PCSrc: 1,
        PCWrite: 1,
        ALUSrc0: 1,
        ALUSrc1: SOURCE.offset,
        ALUWrite: 1,
      },
      next: DONE,
    },
    address: {
      help: "ALUout takes register x plus f",
      raise: { ...SAME_MODE, ALUSrc0: 1, ALUSrc1: SOURCE.f, ALUWrite: 1 },
      rules: [{ when: { op: "w" }, next: "write" }],
      next: "read",
    },
    write: {
      help: "Register y is written to memory at ALUout",
      raise: { ...SAME_MODE, Addr0Src: 1, MemWrite: 1 },
      next: DONE,
    },
    read: {
      help: "The MemRead register takes the word at ALUout",
      raise: { ...SAME_MODE, Addr0Src: 1, MemRead: 1 },
      next: "read-write",
    },
    "read-write": {
      help: "Register y takes the MemRead register",
      raise: { ...SAME_MODE, RegStore: STORE.memRead, RegWrite: 1 },
      next: DONE,
    },
    rsh: { help: "The group becomes f", raise: { ...SAME_MODE, SchwapClk: 1 }, next: DONE },
  },
});
