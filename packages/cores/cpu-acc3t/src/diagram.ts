import type { Diagram, SignalCondition } from "@scrapyard/cpu";
import { GEN_OP } from "./control.ts";

const READS_DATA: SignalCondition[] = [{ ALU_Src2: 1 }, { Acc_Src: 1 }, { MemBypass: 1 }];
const USES_DATA_PORT: SignalCondition[] = [...READS_DATA, { Mem_Write: 1 }];
const IN_MEMORY = { ioSelect: 0 };
const IN_PORT = { ioSelect: 1 };

export const diagram: Diagram = {
  nodes: {
    pc: { label: "pc", kind: "register", shows: "pc" },
    fetch: { label: "Fetch port", kind: "memory" },
    acc: { label: "acc", kind: "register", shows: "acc" },
    sp: { label: "sp", kind: "register", shows: "sp" },
    address: { label: "Address", kind: "logic" },
    scaler: { label: "Scaler", kind: "logic" },
    data: { label: "Data port", kind: "memory" },
    io: { label: "I/O registers", kind: "port" },
    readData: { label: "Memory word", kind: "mux" },
    writeData: { label: "JalC", kind: "mux" },
    alu: { label: "ALU", kind: "alu" },
    accSrc: { label: "Acc_Src", kind: "mux" },
    destination: { label: "Destination", kind: "mux" },
    target: { label: "target", kind: "register", shows: "target" },
    nextPc: { label: "Next pc", kind: "logic" },
  },
  wires: [
    { from: "pc", to: "fetch" },
    { from: "fetch", to: "address", net: "instruction", when: { JalC: 0 } },
    { from: "sp", to: "address", when: [{ Mem_Src: 1 }, { JalC: 1 }] },
    { from: "address", to: "scaler", net: "address" },
    { from: "scaler", to: "data", net: "physical", when: USES_DATA_PORT, carrying: IN_MEMORY },
    { from: "scaler", to: "io", when: USES_DATA_PORT, carrying: IN_PORT },
    { from: "data", to: "readData", carrying: IN_MEMORY },
    { from: "io", to: "readData", carrying: IN_PORT },
    { from: "acc", to: "writeData", when: { JalC: 0 } },
    { from: "nextPc", to: "writeData", when: { JalC: 1 } },
    {
      from: "writeData",
      to: "data",
      net: "writeData",
      when: { Mem_Write: 1 },
      carrying: IN_MEMORY,
    },
    { from: "writeData", to: "io", when: { Mem_Write: 1 }, carrying: IN_PORT },
    { from: "acc", to: "alu", when: { ALU_Src: 0, GenOp: { not: GEN_OP.li } } },
    { from: "sp", to: "alu", when: { ALU_Src: 1 } },
    { from: "fetch", to: "alu", when: { ALU_Src2: 0, GenOp: { not: GEN_OP.jnz } } },
    { from: "readData", to: "alu", net: "readData", when: { ALU_Src2: 1 } },
    { from: "alu", to: "sp", when: { SP_Write: 1 } },
    { from: "alu", to: "accSrc", net: "aluResult", when: { Acc_Src: 0 } },
    { from: "readData", to: "accSrc", when: { Acc_Src: 1 } },
    { from: "accSrc", to: "acc", when: { Acc_Write: 1 } },
    { from: "fetch", to: "destination", when: { Jump_Src: 1 } },
    { from: "readData", to: "destination", when: { MemBypass: 1 } },
    { from: "destination", to: "target", net: "destination", carrying: { taken: 1 } },
    { from: "alu", to: "target", when: { GenOp: GEN_OP.jnz } },
    { from: "pc", to: "nextPc", carrying: { inSlot: 0 } },
    { from: "target", to: "nextPc", carrying: { inSlot: 1 } },
    { from: "nextPc", to: "pc", net: "nextPc" },
  ],
};
