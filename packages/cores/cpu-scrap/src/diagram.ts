import type { Diagram } from "@scrapyard/cpu";
import { ALU_OP, NO_REGISTER } from "./control.ts";

const A_REGISTER = { not: NO_REGISTER };
const SETS_FLAGS = Object.values(ALU_OP).filter((op) => op !== ALU_OP.none && op !== ALU_OP.mov);

export const diagram: Diagram = {
  nodes: {
    pc: { label: "pc", kind: "register", shows: "pc" },
    addressBus: { label: "Address bus", kind: "bus" },
    memory: { label: "Memory port A", kind: "memory", shows: "memOutA" },
    instruction: { label: "Instruction", kind: "register", shows: "instruction" },
    registers: { label: "r0 … r15", kind: "memory" },
    busA: { label: "Bus A", kind: "bus" },
    busB: { label: "Bus B", kind: "bus" },
    alu: { label: "ALU", kind: "alu" },
    flags: { label: "Flags", kind: "register" },
    resultBus: { label: "Result bus", kind: "bus" },
    dataBus: { label: "Data in", kind: "bus" },
    nextPc: { label: "Next pc", kind: "logic" },
    manager: { label: "MIDI note", kind: "port", shows: "note" },
  },
  wires: [
    { from: "pc", to: "addressBus", when: { pcAddrEn: 1 } },
    { from: "busA", to: "addressBus", when: { regAddrEn: 1 } },
    { from: "manager", to: "addressBus", when: { midiInterrupt: 1 } },
    { from: "addressBus", to: "memory", net: "addressBus", when: { memEnA: 1 } },
    { from: "memory", to: "instruction", when: { irEn: 1 } },
    { from: "registers", to: "busA", when: { bufEnA: A_REGISTER } },
    { from: "registers", to: "busB", when: { bufEnB: A_REGISTER } },
    { from: "instruction", to: "busB", when: { immEn: 1 } },
    { from: "busA", to: "alu", net: "busA", when: { aluOp: SETS_FLAGS } },
    { from: "busB", to: "alu", net: "busB" },
    { from: "alu", to: "flags", when: { aluOp: SETS_FLAGS } },
    { from: "alu", to: "resultBus", net: "aluResult", when: { aluResultEn: 1 } },
    { from: "memory", to: "resultBus", when: { memOutEnA: 1 } },
    { from: "resultBus", to: "registers", net: "resultBus", when: { regEn: A_REGISTER } },
    { from: "busB", to: "dataBus", when: { aluToMemEn: 1 } },
    { from: "manager", to: "dataBus", when: { midiInterrupt: 1 } },
    { from: "dataBus", to: "memory", net: "dataBus", when: { memWeA: 1 } },
    { from: "pc", to: "nextPc", when: { jumpEn: 0 } },
    { from: "instruction", to: "nextPc", when: { branchEn: 1 } },
    { from: "busB", to: "nextPc", when: { jumpEn: 1 } },
    {
      from: "nextPc",
      to: "pc",
      net: "nextPc",
      when: [{ PCen: 1 }, { branchEn: 1 }, { jumpEn: 1 }],
    },
  ],
};
