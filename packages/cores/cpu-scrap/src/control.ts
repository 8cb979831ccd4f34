import { bitField, signExtend, toWord } from "@scrapyard/core-bus";
import { ILLEGAL_INSTRUCTION } from "@scrapyard/cpu";
import { DONE, defineControlUnit, selectorValues } from "@scrapyard/fsm-control";
import { instructions } from "./instructions.ts";

/** The control unit's input wires beside the instruction word, which is bits 15:0. */
export const INPUT = { taken: 1 << 16, noteReady: 1 << 17, slotFree: 1 << 18 } as const;

/** Bits 15:12 and 7:4 of each operation's register form. */
export const ALU_OP = {
  none: 0x00,
  and: 0x01,
  or: 0x02,
  xor: 0x03,
  add: 0x05,
  addu: 0x06,
  sub: 0x09,
  cmp: 0x0b,
  mov: 0x0d,
  lsh: 0x84,
  ash: 0x86,
} as const;

/** As a register select: none. */
export const NO_REGISTER = 16;

const SIGN_EXTENDING = ["addi", "subi", "cmpi"];

// A type alias, not an interface, so that it counts as a record of inputs.
type Decoded = {
  instruction: string;
  immediateForm: boolean;
  high: number;
  low: number;
  aluOp: number;
  immediate: number;
  offset: number;
  taken: boolean;
  noteReady: boolean;
  slotFree: boolean;
};

function decode(wires: number): Decoded {
  const word = toWord(wires);
  const row = instructions.decode(word);
  const instruction = row?.mnemonic ?? "illegal";
  const immediateForm = row?.operands.i !== undefined;
  const opcode = bitField(word, 15, 12);
  const signedByte = signExtend(word, 8);
  return {
    instruction,
    immediateForm,
    high: bitField(word, 11, 8),
    low: bitField(word, 3, 0),
    aluOp: immediateForm ? opcode : (opcode << 4) | bitField(word, 7, 4),
    immediate: SIGN_EXTENDING.includes(instruction) ? toWord(signedByte) : bitField(word, 7, 0),
    offset: bitField(signedByte, 9, 0),
    taken: (wires & INPUT.taken) !== 0,
    noteReady: (wires & INPUT.noteReady) !== 0,
    slotFree: (wires & INPUT.slotFree) !== 0,
  };
}

/** The nine states and the signals of the Piano Pong report's control unit. `irEn` is ours. */
export const control = defineControlUnit({
  signals: {
    pcAddrEn: { help: "pc drives the address bus" },
    regAddrEn: { help: "Bus A drives the address bus" },
    PCen: { help: "pc counts up by one" },
    branchEn: { help: "pc adds branchOffsetImm" },
    jumpEn: { help: "pc loads bus B" },
    branchOffsetImm: { help: "The branch's offset, signed", bits: 10 },
    bufEnA: { help: "The register that drives bus A; 16 is none", bits: 5, idle: NO_REGISTER },
    bufEnB: { help: "The register that drives bus B; 16 is none", bits: 5, idle: NO_REGISTER },
    regEn: {
      help: "The register that takes the result bus; 16 is none",
      bits: 5,
      idle: NO_REGISTER,
    },
    immEn: { help: "imm drives bus B" },
    imm: { help: "The extended immediate", bits: 16 },
    aluOp: {
      help: "The ALU's operation",
      bits: 8,
      values: selectorValues(ALU_OP),
    },
    cin: { help: "The ALU's carry in; never raised" },
    aluResultEn: { help: "The ALU drives the result bus" },
    aluToMemEn: { help: "Bus B drives the memory's data input" },
    memEnA: { help: "Memory port A is clocked; always raised", idle: 1 },
    memWeA: { help: "Memory port A writes" },
    memReadEn: { help: "Port A is reading data, so its output is not saved as an instruction" },
    memOutEnA: { help: "Memory port A drives the result bus" },
    memEnB: { help: "Port B belongs to the video; never raised", inert: true },
    memWeB: { help: "Port B belongs to the video; never raised", inert: true },
    memOutEnB: { help: "Port B belongs to the video; never raised", inert: true },
    midiInterrupt: { help: "The memory manager has port A: a free slot's address, and the note" },
    resetNoteForMem: { help: "Clears noteready" },
    irEn: { help: "The instruction register takes port A's output, unless memReadEn is raised" },
  },
  inputBits: 19,
  decode,
  start: "FETCH",
  preempt: [{ when: { noteReady: true }, start: "STORE_MIDI_NOTE" }],
  states: {
    FETCH: { help: "Memory reads the word at pc", raise: { pcAddrEn: 1 }, next: "DECODE" },
    DECODE: {
      help: "The word is saved and decoded",
      raise: { pcAddrEn: 1, irEn: 1 },
      rules: [
        { when: { instruction: "illegal" }, trap: ILLEGAL_INSTRUCTION },
        { when: { instruction: "load" }, next: "LOAD_DATA" },
        { when: { instruction: "stor" }, next: "STORE" },
        { when: { instruction: "bcond" }, next: "BRANCH" },
        { when: { instruction: "jcond" }, next: "JUMP" },
      ],
      next: "EXECUTE",
    },
    EXECUTE: {
      help: "The ALU's result and flags are written, and pc counts up",
      raise: {
        pcAddrEn: 1,
        PCen: 1,
        aluResultEn: 1,
        aluOp: { input: "aluOp" },
        bufEnA: { input: "high" },
        regEn: { input: "high" },
      },
      rules: [
        { when: { immediateForm: true }, raise: { immEn: 1, imm: { input: "immediate" } } },
        { when: { immediateForm: false }, raise: { bufEnB: { input: "low" } } },
        { when: { instruction: ["cmp", "cmpi", "wait"] }, raise: { regEn: NO_REGISTER } },
      ],
      next: DONE,
    },
    LOAD_DATA: {
      help: "Memory reads the word at raddr",
      raise: { regAddrEn: 1, memReadEn: 1, bufEnA: { input: "low" } },
      next: "LOAD_DATA_EXECUTE",
    },
    LOAD_DATA_EXECUTE: {
      help: "The word is written to rdest, and pc counts up",
      raise: {
        pcAddrEn: 1,
        PCen: 1,
        memReadEn: 1,
        memOutEnA: 1,
        bufEnA: { input: "low" },
        regEn: { input: "high" },
      },
      next: DONE,
    },
    STORE: {
      help: "rsrc is written to memory, and pc counts up",
      raise: {
        regAddrEn: 1,
        PCen: 1,
        memWeA: 1,
        aluToMemEn: 1,
        bufEnA: { input: "low" },
        bufEnB: { input: "high" },
      },
      next: DONE,
    },
    BRANCH: {
      help: "pc adds the offset if the condition holds, and counts up otherwise",
      raise: { pcAddrEn: 1, branchOffsetImm: { input: "offset" } },
      rules: [
        { when: { taken: true }, raise: { branchEn: 1 } },
        { when: { taken: false }, raise: { PCen: 1 } },
      ],
      next: DONE,
    },
    JUMP: {
      help: "pc loads raddr if the condition holds, and counts up otherwise",
      raise: { pcAddrEn: 1, bufEnB: { input: "low" } },
      rules: [
        { when: { taken: true }, raise: { jumpEn: 1 } },
        { when: { taken: false }, raise: { PCen: 1 } },
      ],
      next: DONE,
    },
    STORE_MIDI_NOTE: {
      help: "A waiting key press goes to the highest free note slot",
      raise: { midiInterrupt: 1, resetNoteForMem: 1 },
      rules: [{ when: { slotFree: true }, raise: { memWeA: 1 } }],
      next: "FETCH",
    },
  },
});
